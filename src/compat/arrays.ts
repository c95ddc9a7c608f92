// npm `uuid` takes any array-like for bytes, in and out.

import { isUint8Array, lengthOf } from '../support/bytes';
import { checkInteger } from '../support/check';
import type { Words } from '../support/types';
import { writeWords } from '../support/words';
import { hyphenated } from './basics';
import type { NonSharedArrayBuffer } from './types';

/** The first `length` bytes, in an array that runs no user's code. Java's signed bytes will do. */
export function leadingBytes(source: ArrayLike<unknown>, length: number, name: string): Uint8Array {
  if (isUint8Array(source) && lengthOf(source) >= length) return source;
  const bytes = new Uint8Array(length);
  for (let i = 0; i < length; i++) bytes[i] = checkInteger(source[i], name, -128, 255);
  return bytes;
}

export function bytesOf(id: Words): NonSharedArrayBuffer {
  const bytes = new Uint8Array(16);
  writeWords(bytes, 0, id);
  return bytes;
}

/** In `Array.from({ length }, v4)`, an index stands where `buf` would. */
export function isTarget(buf: Uint8Array | undefined): buf is Uint8Array {
  return !!buf && typeof buf !== 'number';
}

/** Returns `id` as text, or writes it to `buf` and returns that. */
export function deliver(
  id: Words,
  buf: Uint8Array | undefined,
  offset: number | undefined,
): string | Uint8Array {
  return isTarget(buf) ? fill(buf, offset ?? 0, id) : hyphenated(id);
}

function fill(buf: Uint8Array, start: number, id: Words): Uint8Array {
  if (isUint8Array(buf)) {
    writeWords(buf, checkRange(start, lengthOf(buf)), id);
    return buf;
  }
  const [bytes, array] = [bytesOf(id), buf as number[]];
  checkRange(start, array.length);
  for (let i = 0; i < 16; i++) array[start + i] = bytes[i] as number;
  return buf;
}

function checkRange(start: number, length: number): number {
  if (Number.isInteger(start) && start >= 0 && start + 16 <= length) return start;
  // Word for word npm's message, which callers may match.
  throw new RangeError(`UUID byte range ${start}:${start + 15} is out of buffer bounds`);
}
