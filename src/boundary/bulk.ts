// Packed ids, 16 bytes each. No array given here is in memory that is shared between threads.
//
// Work goes to the core in pieces, so that a host which has to copy it needs little memory.
import type { Format, Version, Words } from '../types';
import { NO_BYTES, operations, putId, scratch, system } from './core';
import { orThrow } from './fault';
import { FORMATS } from './generated';
import { type NameScheme, putScheme } from './name';

export const PIECE_BYTES = 2 ** 17;
const MIN_HUGE_BYTES = 4 * 2 ** 20;
const LF = 0x0a;

/** Zeroed memory that JavaScript owns. */
export function allocate(length: number): Uint8Array {
  const bytes = new Uint8Array(length);
  if (length >= MIN_HUGE_BYTES) system?.preferHugePages(bytes);
  return bytes;
}

function pieceOf(bytes: Uint8Array, start: number, size = PIECE_BYTES): Uint8Array {
  return bytes.length <= size ? bytes : bytes.subarray(start, start + size);
}

/** For no more than a piece. */
export function fillRandom(bytes: Uint8Array): void {
  orThrow(operations.fillRandom(NO_BYTES, bytes));
}

export function fillIds(ids: Uint8Array, version: 1 | 4 | 6 | 7): void {
  scratch.version = version;
  for (let at = 0; at < ids.length; at += PIECE_BYTES) {
    orThrow(operations.fillIds(NO_BYTES, pieceOf(ids, at)));
  }
}

/** `names` has a NUL between each two. Says no if that does not make one for each id. */
export function hashJoinedNames(
  scheme: NameScheme,
  namespace: Words,
  names: Uint8Array,
  ids: Uint8Array,
): boolean {
  putScheme(scheme, namespace);
  return operations.hashJoinedNames(names, ids) === undefined;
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
    operations.indexOfId(pieceOf(ids, at), NO_BYTES);
    const { foundAt } = scratch;
    if (foundAt !== undefined) return at / 16 + foundAt;
  }
  return -1;
}

/** `text` has room for exactly a line for each id. */
export function writeLines(
  ids: Uint8Array,
  format: Format,
  upper: boolean,
  text: Uint8Array,
): void {
  scratch.format = FORMATS.indexOf(format);
  scratch.upper = upper;
  const textBytes = Math.round(text.length / (ids.length / 16)) * (PIECE_BYTES / 16);
  for (let at = 0, textAt = 0; at < ids.length; at += PIECE_BYTES, textAt += textBytes) {
    operations.writeLines(pieceOf(ids, at), pieceOf(text, textAt, textBytes));
  }
}

/** The last line may lack its LF. */
export function countLines(text: Uint8Array): number {
  let count = text.length > 0 && text.at(-1) !== LF ? 1 : 0;
  for (let at = 0; at < text.length; at += PIECE_BYTES) {
    operations.countLines(pieceOf(text, at), NO_BYTES);
    count += scratch.linesDone;
  }
  return count;
}

/** Reads lines until one is neither empty nor exactly an id that meets the rules. */
export function readCleanLines(
  text: Uint8Array,
  ids: Uint8Array,
  rules: { format: Format | undefined; strict: boolean; version: Version | undefined },
): { ids: number; lines: number; bytes: number } {
  scratch.format = rules.format && FORMATS.indexOf(rules.format);
  scratch.strict = rules.strict;
  scratch.version = rules.version;
  const done = { ids: 0, lines: 0, bytes: 0 };
  for (;;) {
    let piece = text.subarray(done.bytes, done.bytes + PIECE_BYTES);
    const isLast = done.bytes + piece.length === text.length;
    if (!isLast) piece = piece.subarray(0, piece.lastIndexOf(LF) + 1);
    operations.readLines(piece, ids.subarray(done.ids * 16, done.ids * 16 + PIECE_BYTES / 2));
    done.ids += scratch.idsDone;
    done.lines += scratch.linesDone;
    done.bytes += scratch.bytesDone;
    if (isLast || piece.length === 0 || scratch.bytesDone < piece.length) return done;
  }
}
