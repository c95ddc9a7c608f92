// Hex digits, by the same vector code as in bulk. Even for one id, the call costs less than the
// fastest JavaScript: `String.fromCharCode` to write, or `charCodeAt` and a table to read.
import type { Hyphenated, Words } from '../types';
import { operations } from './addon';
import { numbers, putId } from './scratch';

export function hyphenatedDigits(id: Words, upper: boolean): Hyphenated {
  putId(id);
  numbers[0] = upper ? 1 : 0;
  return operations.hyphenated() as Hyphenated;
}

/** The id at `ID`, hyphenated. */
export function scratchText(): string {
  numbers[0] = 0;
  return operations.hyphenated();
}

export function simpleDigits(id: Words, upper: boolean): string {
  putId(id);
  numbers[0] = upper ? 1 : 0;
  return operations.simple();
}

/** Whether `text` is 32 digits, with or without the four hyphens. If so, the id is at `ID`. */
export function readDigits(text: string): boolean {
  return operations.readDigits(text) === undefined;
}
