// One id a line, into packed ids. See `crate/src/boundary/lines.rs`.

import { WRAPPINGS } from '../host/generated';
import type { Version } from '../support/types';
import { PIECE_BYTES, partOf } from './bulk';
import { operations, scratch } from './core';
import { type Form, putForm } from './files';

const LF = 0x0a;
const CR = 0x0d;

/** The length of the lines that are sure to have ended. An LF may yet follow a last CR. */
export function wholeLinesLength(text: Uint8Array): number {
  let end = text.at(-1) === CR ? text.length - 1 : text.length;
  while (end > 0 && text[end - 1] !== LF && text[end - 1] !== CR) end--;
  return end;
}

/** The lines that the core reads by itself. */
export interface UsualLines {
  readonly form: Form;
  readonly wrapping: (typeof WRAPPINGS)[number];
  readonly strict?: boolean;
  readonly version?: Version | undefined;
}

/** Reads until a line is not a usual one, or `ids` is full. */
export function readUsualLines(
  text: Uint8Array,
  ids: Uint8Array,
  usual: UsualLines,
): { ids: number; nulls: number; lines: number; bytes: number } {
  putForm(usual.form);
  scratch.wrapping = WRAPPINGS.indexOf(usual.wrapping);
  scratch.strict = usual.strict ?? false;
  scratch.version = usual.version;
  const done = { ids: 0, nulls: 0, lines: 0, bytes: 0 };
  for (;;) {
    let piece = partOf(text, done.bytes, done.bytes + PIECE_BYTES);
    const isLast = done.bytes + piece.length === text.length;
    if (!isLast) piece = piece.subarray(0, wholeLinesLength(piece));
    // No id is shorter than 22 characters.
    const room = Math.ceil(piece.length / 22) * 16;
    operations.readLines(piece, partOf(ids, done.ids * 16, done.ids * 16 + room));
    done.ids += scratch.idsDone;
    done.nulls += scratch.nullsDone;
    done.lines += scratch.linesDone;
    done.bytes += scratch.bytesDone;
    if (isLast || piece.length === 0 || scratch.bytesDone < piece.length) return done;
  }
}
