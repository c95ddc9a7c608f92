/** The most ids in a `UuidArray`: 2 GiB of them. */
export const MAX_ARRAY_LENGTH = 2 ** 27;
/** The most entries in a `UuidSet` or a `UuidMap`, whose values have to fit an `Array`. */
export const MAX_TABLE_SIZE = 2 ** 26;

export function checkArrayLength(count: number, name: string): number {
  if (count <= MAX_ARRAY_LENGTH) return count;
  throw new RangeError(`${name} must hold from 0 to ${MAX_ARRAY_LENGTH} ids, got ${count}`);
}

/** Running out of heap aborts the process, so a result that cannot fit is refused beforehand. */
export function checkHeapRoom(strings: number): void {
  if (strings < 100_000) return;
  const { getHeapStatistics }: typeof import('node:v8') = require('node:v8');
  const bytesEach = 64;
  const most = Math.floor(getHeapStatistics().heap_size_limit / bytesEach);
  if (strings <= most) return;
  throw new RangeError(`the heap has room for ${most} strings at most, not ${strings}: use toText`);
}
