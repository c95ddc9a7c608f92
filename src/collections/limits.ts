import { MAX_BUFFER_LENGTH } from '../support/runtime/buffer';

/** The most ids in a `UuidArray`: 2 GiB of them. */
export const MAX_ARRAY_LENGTH = 2 ** 27;
/** The most entries in a `UuidSet` or a `UuidMap`, whose values have to fit an `Array`. */
export const MAX_TABLE_SIZE = 2 ** 26;

export function checkArrayLength(count: number, name: string): number {
  if (count <= MAX_ARRAY_LENGTH) return count;
  throw new RangeError(`${name} must hold from 0 to ${MAX_ARRAY_LENGTH} ids, got ${count}`);
}

/** Node 20 has no Buffer of over 4 GiB. */
export function checkTextLength(count: number, lineLength: number): number {
  const most = Math.floor(MAX_BUFFER_LENGTH / lineLength);
  if (count <= most) return count * lineLength;
  throw new RangeError(`a Buffer holds the text of ${most} ids at most, not of ${count}`);
}

/** V8's longest string, less some room for what stands around the ids. */
const MAX_STRING_LENGTH = 2 ** 29 - 32;

export function checkStringLength(count: number, eachLength: number): void {
  const most = Math.floor(MAX_STRING_LENGTH / eachLength);
  if (count > most) throw new RangeError(`a string holds ${most} ids at most, not ${count}`);
}
