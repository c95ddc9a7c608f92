// The memory through which hot native calls take arguments and leave results. The layout is that
// of `crate/src/node/scratch.rs`.
//
// Users' code (a getter, a proxy, a callback) may call the library and so overwrite the scratch.
// None may run between the first write for a call and the last read of its result: check and read
// every argument first, and where an id is one of them, put it first.
import { readWord, writeWord } from '../bytes';
import type { Instant, Words } from '../types';

/** Where an id lies in the scratch. It is valid until the next call into the library. */
export type Slot = number & { readonly brand: 'Slot' };

/** Where operations take an id and leave one. */
export const ID = 0 as Slot;
export const BYTES_LENGTH = 256;
export const POOL_START = 320;
export const POOL_END = POOL_START + 256 * 16;
/** In `numbers`, an option that was left out or a part that an id does not have. */
export const ABSENT = -1;

const buffer = new ArrayBuffer(POOL_END);
export const memory: Uint8Array = new Uint8Array(buffer);
export const view: DataView = new DataView(buffer);
export const wide: BigUint64Array = new BigUint64Array(buffer, 16, 2);
const millis = new Float64Array(buffer, 32, 1);
const ticks = new Int32Array(buffer, 40, 1);
export const numbers: Int32Array = new Int32Array(buffer, 44, 5);
const bytes = new Uint8Array(buffer, 64, BYTES_LENGTH);

export function putWords(a: number, b: number, c: number, d: number): Slot {
  view.setInt32(ID, a);
  view.setInt32(ID + 4, b);
  view.setInt32(ID + 8, c);
  view.setInt32(ID + 12, d);
  return ID;
}

export function putId(id: Words): Slot {
  // `id` may be a proxy, so all four reads and coercions come before the first write.
  return putWords(id.uuid0 | 0, id.uuid1 | 0, id.uuid2 | 0, id.uuid3 | 0);
}

export function putIdBytes(source: Uint8Array, at: number): Slot {
  return putWords(
    readWord(source, at),
    readWord(source, at + 4),
    readWord(source, at + 8),
    readWord(source, at + 12),
  );
}

export function moveToId(slot: Slot): Slot {
  return putIdBytes(memory, slot);
}

export function copyId(slot: Slot, target: Uint8Array, at: number): void {
  writeWord(target, at, view.getInt32(slot));
  writeWord(target, at + 4, view.getInt32(slot + 4));
  writeWord(target, at + 8, view.getInt32(slot + 8));
  writeWord(target, at + 12, view.getInt32(slot + 12));
}

export function putBytes(source: Uint8Array, length: number): void {
  for (let i = 0; i < length; i++) bytes[i] = source[i] as number;
}

export function takeBytes(length: number): Uint8Array {
  const copy = new Uint8Array(length);
  for (let i = 0; i < length; i++) copy[i] = bytes[i] as number;
  return copy;
}

export function putTime(time: Instant): void {
  millis[0] = time.millis;
  ticks[0] = time.ticks;
}

export function takeMillis(): number {
  return millis[0] as number;
}

export function takeTime(): Instant {
  return { millis: takeMillis(), ticks: ticks[0] as number };
}

export function putIdentity(node: Uint8Array | undefined, clockSequence: number | undefined): void {
  numbers[1] = clockSequence ?? ABSENT;
  numbers[2] = node === undefined ? ABSENT : 0;
  if (node !== undefined) putBytes(node, 6);
}

export function putPrincipal(domain: number, localId: number): void {
  numbers[3] = domain;
  numbers[4] = localId;
}

export function takeOption(index: number): number | undefined {
  const number = numbers[index];
  return number === ABSENT ? undefined : number;
}
