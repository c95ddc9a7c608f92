// Packed ids, 16 bytes each. No array given here is in memory that is shared between threads.
//
// Work goes to the core in pieces, so that a host which has to copy it needs little memory.

import { builtin } from '../support/runtime/node';
import { IS_POOLED } from '../support/runtime/pooling';
import type { Words } from '../support/types';
import { writeWords } from '../support/words';
import { NO_BYTES, operations, putId, scratch, system, takeId } from './core';
import { orThrow } from './fault';
import { reseedIfRestored } from './reseed';

export const PIECE_BYTES = 2 ** 17;
const MIN_HUGE_BYTES = 4 * 2 ** 20;

/** Zeroed memory that JavaScript owns. */
export function allocate(length: number): Uint8Array {
  return preferHugePages(new Uint8Array(length));
}

/** As `allocate`, for a caller that overwrites it all. Zeroing it first would take as long again. */
export function allocateUnfilled(length: number): Uint8Array {
  const buffer =
    length < PIECE_BYTES ? undefined : builtin('buffer')?.Buffer.allocUnsafeSlow(length);
  return buffer
    ? preferHugePages(new Uint8Array(buffer.buffer, buffer.byteOffset, length))
    : allocate(length);
}

/** For memory that is about to be written. */
export function preferHugePages(bytes: Uint8Array): Uint8Array {
  if (bytes.length >= MIN_HUGE_BYTES) system?.preferHugePages(bytes);
  return bytes;
}

/** As `subarray`, without the cost of a new view where that would be the whole. */
export function partOf(bytes: Uint8Array, start: number, end = bytes.length): Uint8Array {
  return start === 0 && end >= bytes.length ? bytes : bytes.subarray(start, end);
}

/** Writes the id at `offset` of `ids`, if `text` is in one of the four formats. */
export function parseInto(text: string, ids: Uint8Array, offset: number): boolean {
  if (operations.parseString(text) !== undefined) return false;
  writeWords(ids, offset, takeId());
  return true;
}

/** For no more than a piece. */
export function fillRandom(bytes: Uint8Array): void {
  orThrow(operations.fillRandom(NO_BYTES, bytes));
}

export function fillIds(ids: Uint8Array, version: 1 | 4 | 6 | 7): void {
  reseedIfRestored();
  fillPieces(ids, version);
  // A snapshot that was taken meanwhile holds the ids up to then.
  if (reseedIfRestored()) fillPieces(ids, version);
}

function fillPieces(ids: Uint8Array, version: 1 | 4 | 6 | 7): void {
  if (!IS_POOLED) operations.dropKey();
  scratch.version = version;
  for (let at = 0; at < ids.length; at += PIECE_BYTES) {
    orThrow(operations.fillIds(NO_BYTES, partOf(ids, at, at + PIECE_BYTES)));
  }
}

export function sortIds(ids: Uint8Array): void {
  operations.sortIds(NO_BYTES, ids);
}

/** Sorts, moves one of each id to the front, and returns how many those are. */
export function sortUniqueIds(ids: Uint8Array): number {
  operations.sortUniqueIds(NO_BYTES, ids);
  return scratch.idsDone;
}

export function indexOfId(ids: Uint8Array, id: Words): number {
  putId(id);
  for (let at = 0; at < ids.length; at += PIECE_BYTES) {
    operations.indexOfId(partOf(ids, at, at + PIECE_BYTES), NO_BYTES);
    const { foundAt } = scratch;
    if (foundAt !== undefined) return at / 16 + foundAt;
  }
  return -1;
}
