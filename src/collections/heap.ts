// Running out of heap aborts the process, so a result that will not fit is refused beforehand.
// Node's modules are loaded only for a large result.
import { type Builtins, builtin } from '../support/runtime/node';
import { oldGenerationMib } from './old-generation';

const MIB = 2 ** 20;
/** Less than this is not worth asking about. */
const SMALL_BYTES = MIB;
/** The limit is on pages, which are never quite full. */
const PAGE_FILL = 0.95;
/** V8 gives up after a few collections in a row that leave the heap nearly full. */
const USABLE_SHARE = 0.9;
const NEARLY_FULL_SHARE = 0.75;
const REST_FACTOR = 4;
/** `new Array` makes a longer one as a dictionary. */
const MAX_PRESIZED_LENGTH = 2 ** 25;
/** Growing an array past this length aborts the process, whatever the heap. */
const MAX_GROWN_LENGTH = 112_813_858;

const SLOT_BYTES = 8;
/** An array that grows is there twice for a moment, the second time half as long again. */
const GROWING_SLOT_BYTES = SLOT_BYTES * 2.5;
/** An array of two, and its elements. */
export const PAIR_BYTES = 64;

/** A flat string of one-byte characters. */
export function stringBytes(length: number): number {
  return 16 + Math.ceil(length / 8) * 8;
}

/** An array to fill, in order, with `count` new items that take `itemBytes` of the heap each. */
export function arrayWithRoom<T>(count: number, itemBytes: number, instead: string): T[] {
  if (count > MAX_GROWN_LENGTH) {
    throw new RangeError(`an array holds ${MAX_GROWN_LENGTH} items at most: ${instead}`);
  }
  const isPresized = count <= MAX_PRESIZED_LENGTH;
  checkHeapRoom(count, itemBytes + (isPresized ? SLOT_BYTES : GROWING_SLOT_BYTES), instead);
  return isPresized ? new Array(count) : [];
}

/** For an array of `count` strings of `length`, and beside it what `join` makes of them. */
export function checkRoomToJoin(count: number, length: number, separator: string): void {
  const parts = stringBytes(length) + SLOT_BYTES + GROWING_SLOT_BYTES;
  checkHeapRoom(count, parts + length + separator.length, 'take fewer at a time');
}

function checkHeapRoom(count: number, itemBytes: number, instead: string): void {
  if (count * itemBytes < SMALL_BYTES || hasRoom(count * itemBytes)) return;
  throw new RangeError(`the heap has no safe room for ${count} strings: ${instead}`);
}

/** Our own collections count toward V8's giving up, unless the program runs for longer between. */
let restUntil = 0;

function hasRoom(bytes: number): boolean {
  const v8 = builtin('v8');
  // Other runtimes have no such limit, or do not tell it.
  const total = v8 && !process.versions.bun && v8.getHeapStatistics().heap_size_limit;
  if (!total) return true;
  const limit = oldGenerationMib(total / MIB) * MIB * PAGE_FILL;
  const used = (): number => v8.getHeapStatistics().used_heap_size;
  const fitsBeside = (others: number): boolean => bytes <= (limit - others) * USABLE_SHARE;
  if (fitsBeside(used())) return true;
  const start = performance.now();
  if (!fitsBeside(0) || start < restUntil) return false;
  collectGarbage(v8);
  const end = performance.now();
  if (used() > limit * NEARLY_FULL_SHARE) restUntil = end + (end - start) * REST_FACTOR;
  return fitsBeside(used());
}

let collector: (() => void) | undefined;

/** Garbage counts as used. Only a context that is made while the flag is set gets a `gc`. */
function collectGarbage({ setFlagsFromString }: Builtins['v8']): void {
  const find = (): typeof collector => builtin('vm')?.runInNewContext('globalThis.gc');
  collector ??= find();
  if (collector === undefined) {
    setFlagsFromString('--expose-gc');
    collector = find();
    setFlagsFromString('--no-expose-gc');
  }
  collector?.();
}
