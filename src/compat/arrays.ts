// npm `uuid` takes any array-like for bytes, in and out.
import { isUint8Array, lengthOf } from '../bytes';
import { checkInteger } from '../check';
import { scratchText } from '../native/hex';
import { copyId, ID, type Slot } from '../native/scratch';
import type { NonSharedArrayBuffer } from './types';

/** The first `length` bytes, in an array that runs no user's code. Java's signed bytes will do. */
export function leadingBytes(source: ArrayLike<unknown>, length: number, name: string): Uint8Array {
  if (isUint8Array(source) && lengthOf(source) >= length) return source;
  const bytes = new Uint8Array(length);
  for (let i = 0; i < length; i++) bytes[i] = checkInteger(source[i], name, -128, 255);
  return bytes;
}

export function bytesAt(slot: Slot): NonSharedArrayBuffer {
  const bytes = new Uint8Array(16);
  copyId(slot, bytes, 0);
  return bytes;
}

/** In `Array.from({ length }, v4)`, an index stands where `buf` would. */
export function isTarget(buf: Uint8Array | undefined): buf is Uint8Array {
  return !!buf && typeof buf !== 'number';
}

/** Returns the id at `ID` as text, or writes it to `buf` and returns that. */
export function deliver(
  buf: Uint8Array | undefined,
  offset: number | undefined,
): string | Uint8Array {
  if (!isTarget(buf)) return scratchText();
  const start = offset ?? 0;
  if (isUint8Array(buf)) {
    copyId(ID, buf, checkRange(start, lengthOf(buf)));
    return buf;
  }
  // A setter on `buf` could call the library, so the id leaves the scratch first.
  const [bytes, array] = [bytesAt(ID), buf as number[]];
  checkRange(start, array.length);
  for (let i = 0; i < 16; i++) array[start + i] = bytes[i] as number;
  return buf;
}

function checkRange(start: number, length: number): number {
  if (Number.isInteger(start) && start >= 0 && start + 16 <= length) return start;
  // Word for word npm's message, which callers may match.
  throw new RangeError(`UUID byte range ${start}:${start + 15} is out of buffer bounds`);
}
