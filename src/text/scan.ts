// The fast half of parsing: it says yes or no, and on yes the id is at `ID` in the scratch.
// Callers see to it that the text is long enough.
import { putWords } from '../native/scratch';
import type { Format } from '../types';
import { URN_PREFIX } from './forms';

const HYPHEN = 0x2d;

/** The value of every UTF-16 code unit as a hex digit, or -1. */
const VALUES = new Int8Array(0x1_0000).fill(-1);
for (const digit of '0123456789abcdefABCDEF') {
  VALUES[digit.charCodeAt(0)] = Number.parseInt(digit, 16);
}

export function isHexDigit(code: number): boolean {
  return (VALUES[code] as number) >= 0;
}

/** Four digits as 16 bits. Negative if any of them is not a digit. */
function group(text: string, at: number): number {
  return (
    ((VALUES[text.charCodeAt(at)] as number) << 12) |
    ((VALUES[text.charCodeAt(at + 1)] as number) << 8) |
    ((VALUES[text.charCodeAt(at + 2)] as number) << 4) |
    (VALUES[text.charCodeAt(at + 3)] as number)
  );
}

/** `gap` is 1 to step over the hyphens, or 0 where there are none. */
function scanDigits(text: string, at: number, gap: number): boolean {
  const a = group(text, at);
  const b = group(text, at + 4);
  const c = group(text, at + 8 + gap);
  const d = group(text, at + 12 + 2 * gap);
  const e = group(text, at + 16 + 3 * gap);
  const f = group(text, at + 20 + 4 * gap);
  const g = group(text, at + 24 + 4 * gap);
  const h = group(text, at + 28 + 4 * gap);
  putWords((a << 16) | b, (c << 16) | d, (e << 16) | f, (g << 16) | h);
  return (a | b | c | d | e | f | g | h) >= 0;
}

export function scanHyphenated(text: string, at: number): boolean {
  return (
    text.charCodeAt(at + 8) === HYPHEN &&
    text.charCodeAt(at + 13) === HYPHEN &&
    text.charCodeAt(at + 18) === HYPHEN &&
    text.charCodeAt(at + 23) === HYPHEN &&
    scanDigits(text, at, 1)
  );
}

/** Whether the character at `at` is `expected`, a lower-case ASCII one, in either case. */
export function isCharacter(text: string, at: number, expected: string): boolean {
  return text[at] === expected || text[at] === expected.toUpperCase();
}

export function hasPrefix(text: string, at: number, prefix: string): boolean {
  if (text.startsWith(prefix, at)) return true;
  for (let i = 0; i < prefix.length; i++) {
    if (!isCharacter(text, at + i, prefix.charAt(i))) return false;
  }
  return true;
}

export function scan(text: string, at: number, format: Format): boolean {
  switch (format) {
    case 'hyphenated':
      return scanHyphenated(text, at);
    case 'simple':
      return scanDigits(text, at, 0);
    case 'braced':
      return text[at] === '{' && text[at + 37] === '}' && scanHyphenated(text, at + 1);
    case 'urn':
      return hasPrefix(text, at, URN_PREFIX) && scanHyphenated(text, at + URN_PREFIX.length);
  }
}
