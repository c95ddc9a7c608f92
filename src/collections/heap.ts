// Running out of heap aborts the process, so a result that will not fit is refused beforehand.
// Node's modules are loaded only for a large result.
import { type Builtins, builtin, unlessWithheld } from '../runtime/node';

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

/** Only once `hasRoom` has seen that this is Node. */
function nodeModule<Name extends keyof Builtins>(name: Name): Builtins[Name] {
  return builtin(name) as Builtins[Name];
}

/** Our own collections count toward V8's giving up, unless the program runs for longer between. */
let restUntil = 0;

function hasRoom(bytes: number): boolean {
  // Other runtimes have no such limit, or do not tell it.
  if (builtin('v8') === undefined || process.versions.bun) return true;
  const { getHeapStatistics } = nodeModule('v8');
  const { heap_size_limit: heapLimit } = getHeapStatistics();
  if (!heapLimit) return true;
  const limit = oldGenerationMib(heapLimit / MIB) * MIB * PAGE_FILL;
  const fitsBeside = (used: number): boolean => bytes <= (limit - used) * USABLE_SHARE;
  if (fitsBeside(getHeapStatistics().used_heap_size)) return true;
  const start = performance.now();
  if (!fitsBeside(0) || start < restUntil) return false;
  collectGarbage();
  const [end, live] = [performance.now(), getHeapStatistics().used_heap_size];
  if (live > limit * NEARLY_FULL_SHARE) restUntil = end + (end - start) * REST_FACTOR;
  return fitsBeside(live);
}

/**
 * What lasts has to fit the old generation. V8 tells only the sum of that and the young one, which
 * is three semi-spaces, so the parts are worked out from the settings. Flags beat `resourceLimits`.
 */
function oldGenerationMib(total: number): number {
  const { resourceLimits } = nodeModule('worker_threads');
  const { maxOldGenerationSizeMb: workerOld, maxYoungGenerationSizeMb: workerYoung } =
    resourceLimits ?? {};
  const [old, semi] = [flag('max-old-space-size'), flag('max-semi-space-size')];
  const isSplit = flag('max-heap-size') !== undefined;
  const semiAtMost = semi ?? (workerYoung ? workerYoung / 3 : defaultSemiSpaceMib());
  const rest = total - 3 * 2 ** Math.ceil(Math.log2(Math.max(semiAtMost, 1)));
  // A program may have changed NODE_OPTIONS for its children, so the flag has to fit the sum.
  if (old !== undefined && old < total && (old >= rest || isSplit)) return old;
  // Given only the sum, V8 keeps about an eighth of it at most for the young generation.
  if (isSplit && semi === undefined) return Math.max(rest, total - Math.max(total / 8, 3));
  // A worker with an `execArgv` of its own does not see the process's flags.
  return Math.min(rest > 0 ? rest : total / 8, workerOld ?? total);
}

/** No less than V8 chooses for this machine's memory. */
function defaultSemiSpaceMib(): number {
  const { totalmem } = nodeModule('os');
  const readMemory = (): number => Math.min(totalmem(), process.constrainedMemory?.() || Infinity);
  const memory = (unlessWithheld(readMemory) ?? Infinity) / MIB;
  const v8 = Number.parseFloat(process.versions.v8);
  const largest = v8 >= 14.6 ? 32 : v8 >= 13 ? 64 : 16;
  return Math.min(largest, (largest * memory) / 4096);
}

/** The last value of a V8 flag. Zero stands for the default. */
function flag(name: string): number | undefined {
  const options = unlessWithheld(() => process.env.NODE_OPTIONS);
  const flags = [options, ...process.execArgv].join(' ').replaceAll('_', '-');
  return Number([...flags.matchAll(new RegExp(`-${name}="?(\\d+)`, 'g'))].at(-1)?.[1]) || undefined;
}

let collector: (() => void) | undefined;

/** Garbage counts as used. Only a context that is made while the flag is set gets a `gc`. */
function collectGarbage(): void {
  const { setFlagsFromString } = nodeModule('v8');
  const { runInNewContext } = nodeModule('vm');
  collector ??= runInNewContext('globalThis.gc');
  if (collector === undefined) {
    setFlagsFromString('--expose-gc');
    collector = runInNewContext('globalThis.gc');
    setFlagsFromString('--no-expose-gc');
  }
  collector?.();
}
