// Packed ids to and from the text of files, a piece at a time. See `crate/src/boundary/files.rs`.
import type { Format, Layout, Version } from '../types';
import { PIECE_BYTES, pieceOf } from './bulk';
import { operations, scratch } from './core';
import type { CoreEncoding } from './encoding';
import { FORM_KINDS, FORMATS, LAYOUTS, LOOK_BEHIND, WRAPPINGS } from './generated';

const LF = 0x0a;
const CR = 0x0d;

/** A way to write an id. For reading, no `format` means any of them. */
export interface Form {
  readonly kind: (typeof FORM_KINDS)[number];
  readonly format?: Format | undefined;
  readonly layout?: Layout;
  readonly encoding?: CoreEncoding;
  readonly upper?: boolean;
}

function putForm({ kind, format, layout = 'rfc', encoding, upper = false }: Form): void {
  scratch.form = FORM_KINDS.indexOf(kind);
  scratch.format = format && FORMATS.indexOf(format);
  scratch.layout = LAYOUTS.indexOf(layout);
  scratch.handle = encoding?.handle ?? 0;
  scratch.upper = upper;
}

/** `text` has room for the form's longest line for each id. Returns how much of it they took. */
export function writeLines(ids: Uint8Array, form: Form, text: Uint8Array): number {
  putForm(form);
  const room = Math.round(text.length / (ids.length / 16)) * (PIECE_BYTES / 16);
  let length = 0;
  for (let at = 0; at < ids.length; at += PIECE_BYTES) {
    operations.writeLines(pieceOf(ids, at), pieceOf(text, length, room));
    length += scratch.textLength;
  }
  return length;
}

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
    let piece = text.subarray(done.bytes, done.bytes + PIECE_BYTES);
    const isLast = done.bytes + piece.length === text.length;
    if (!isLast) piece = piece.subarray(0, wholeLinesLength(piece));
    // No id is shorter than 22 characters.
    const room = Math.ceil(piece.length / 22) * 16;
    operations.readLines(piece, ids.subarray(done.ids * 16, done.ids * 16 + room));
    done.ids += scratch.idsDone;
    done.nulls += scratch.nullsDone;
    done.lines += scratch.linesDone;
    done.bytes += scratch.bytesDone;
    if (isLast || piece.length === 0 || scratch.bytesDone < piece.length) return done;
  }
}

/** Goes through one text, in windows of about `PIECE_BYTES` at most that overlap a little. */
export class Scanner {
  /** How many bytes to drop from the front of the last window. The rest starts the next one. */
  spent = 0;
  /** How many ids the last window had. */
  count = 0;
  private start = 0;

  /** With a `layout` it looks for 32 digits, and otherwise for hyphenated ids. */
  constructor(private readonly layout?: Layout) {}

  /** `ids` is half as long as the window. Returns how much of it is filled. */
  find(window: Uint8Array, isLast: boolean, ids: Uint8Array): number {
    this.run(operations.findIds, window, isLast, ids);
    return this.count * 16;
  }

  /** `copy` is half as long again as the window. Returns how much of it is filled. */
  replace(window: Uint8Array, isLast: boolean, form: Form, copy: Uint8Array): number {
    putForm(form);
    this.run(operations.replaceIds, window, isLast, copy);
    return scratch.textLength;
  }

  private run(
    operation: typeof operations.findIds,
    window: Uint8Array,
    isLast: boolean,
    output: Uint8Array,
  ): void {
    scratch.soughtLayout = this.layout && LAYOUTS.indexOf(this.layout);
    scratch.start = this.start;
    scratch.isLast = isLast;
    operation(window, output);
    this.count = scratch.idsDone;
    // A multiple of four keeps the characters of UTF-16 and UTF-32 in step.
    this.spent = Math.max(0, scratch.bytesDone - LOOK_BEHIND) & ~3;
    this.start = scratch.bytesDone - this.spent;
  }
}
