// An id as four words, to and from bytes.
import type { Words } from './types';

export function isWord(value: unknown): value is number {
  return typeof value === 'number' && (value | 0) === value;
}

/** Unsigned, from the first word to the last. */
export function order(a: Words, b: Words): -1 | 0 | 1 {
  if (a.uuid0 !== b.uuid0) return a.uuid0 >>> 0 < b.uuid0 >>> 0 ? -1 : 1;
  if (a.uuid1 !== b.uuid1) return a.uuid1 >>> 0 < b.uuid1 >>> 0 ? -1 : 1;
  if (a.uuid2 !== b.uuid2) return a.uuid2 >>> 0 < b.uuid2 >>> 0 ? -1 : 1;
  if (a.uuid3 !== b.uuid3) return a.uuid3 >>> 0 < b.uuid3 >>> 0 ? -1 : 1;
  return 0;
}

/** The big-endian word at `offset`. */
export function readWord(bytes: Uint8Array, offset: number): number {
  return (
    ((bytes[offset] as number) << 24) |
    ((bytes[offset + 1] as number) << 16) |
    ((bytes[offset + 2] as number) << 8) |
    (bytes[offset + 3] as number)
  );
}

function writeWord(bytes: Uint8Array, offset: number, word: number): void {
  bytes[offset] = word >>> 24;
  bytes[offset + 1] = word >>> 16;
  bytes[offset + 2] = word >>> 8;
  bytes[offset + 3] = word;
}

/** A copy that runs no user's code when it is read. */
export function plainWords(id: Words): Words {
  return { uuid0: id.uuid0 | 0, uuid1: id.uuid1 | 0, uuid2: id.uuid2 | 0, uuid3: id.uuid3 | 0 };
}

export function readWords(bytes: Uint8Array, offset: number): Words {
  return {
    uuid0: readWord(bytes, offset),
    uuid1: readWord(bytes, offset + 4),
    uuid2: readWord(bytes, offset + 8),
    uuid3: readWord(bytes, offset + 12),
  };
}

export function writeWords(bytes: Uint8Array, offset: number, id: Words): void {
  writeWord(bytes, offset, id.uuid0);
  writeWord(bytes, offset + 4, id.uuid1);
  writeWord(bytes, offset + 8, id.uuid2);
  writeWord(bytes, offset + 12, id.uuid3);
}
