// One id to text and back, by the same vector code as in bulk. Even for one id, the call costs less
// than the fastest JavaScript. A format is a position in `FORMATS`.

import { At } from '../host/generated';
import type { Hyphenated, Words } from '../support/types';
import { operations, putBytes, putId, scratch, takeId } from './core';

/** The scratch's text, cut to the length of each format. */
const texts: Uint8Array[] = [];
const copyInto = Uint8Array.prototype.set;

export function hyphenated(id: Words): Hyphenated {
  putId(id);
  return operations.hyphenated() as Hyphenated;
}

function putStyled(id: Words, format: number, upper: boolean): void {
  putId(id);
  scratch.format = format;
  scratch.upper = upper;
}

export function formatAsString(id: Words, format: number, upper: boolean): string {
  putStyled(id, format, upper);
  return operations.formatAsString() as string;
}

/** Writes the format's `length` bytes at `start` of `target`. */
export function formatAsBytes(
  id: Words,
  format: number,
  upper: boolean,
  target: Uint8Array,
  start: number,
  length: number,
): void {
  putStyled(id, format, upper);
  operations.formatAsBytes();
  // A view is empty once wasm's memory has grown.
  if (texts[format]?.length !== length)
    texts[format] = scratch.bytes.subarray(At.text, At.text + length);
  copyInto.call(target, texts[format], start);
}

/** Whether `text` is in one of the four formats. */
export function isIdString(text: string): boolean {
  return operations.parseString(text) === undefined;
}

export function parseString(text: string): Words | undefined {
  return isIdString(text) ? takeId() : undefined;
}

/** `length` is that of a format. */
export function parseBytes(source: Uint8Array, start: number, length: number): Words | undefined {
  putBytes(At.text, source, start, length);
  scratch.textLength = length;
  return operations.parseBytes() === undefined ? takeId() : undefined;
}
