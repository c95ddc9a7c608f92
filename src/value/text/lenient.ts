// Text as people paste it.
import { parseString } from '../../boundary/text';
import type { Format, Words } from '../../support/types';
import { hasPrefix, isHexDigit } from './characters';
import { type Refusal, readExact } from './exact';
import { URN_PREFIX } from './templates';

export const MAX_LENIENT_LENGTH = 256;

type Pairs = ReadonlyMap<string, string>;
const QUOTES: Pairs = new Map([
  ['"', '"'],
  ["'", "'"],
  ['`', '`'],
  ['\u201c', '\u201d'],
  ['\u2018', '\u2019'],
]);
const QUOTES_AND_BRACKETS: Pairs = new Map([...QUOTES, ['(', ')'], ['[', ']'], ['{', '}']]);

/** `\s` takes in the byte-order mark. */
function isSpace(text: string, at: number): boolean {
  const code = text.charCodeAt(at);
  return (code <= 0x20 || code >= 0x80) && /\s/.test(text.charAt(at));
}

/** Where the text is once white space and matching `pairs` are taken off both ends. */
function unwrap(text: string, pairs: Pairs): [start: number, end: number] {
  for (let start = 0, end = text.length; ; start++, end--) {
    while (start < end && isSpace(text, start)) start++;
    while (start < end && isSpace(text, end - 1)) end--;
    if (end - start < 2 || pairs.get(text.charAt(start)) !== text[end - 1]) return [start, end];
  }
}

/** `text` without the white space and quotes around it. */
export function unquoted(text: string): string {
  return text.slice(...unwrap(text, QUOTES));
}

/** Reads `text`, or says why not. */
export function readLenient(text: string, only: Format | undefined): Words | Refusal {
  if (only !== undefined) return readExact(text, ...unwrap(text, QUOTES), only);
  const [start, end] = unwrap(text, QUOTES_AND_BRACKETS);
  const exact = parseString(text.slice(start, end));
  if (exact !== undefined) return exact;
  const prefix = [URN_PREFIX, '0x'].find((each) => hasPrefix(text, start, each)) ?? '';
  return readLooseDigits(text, start + prefix.length, end);
}

function readLooseDigits(text: string, start: number, end: number): Words | Refusal {
  let digits = '';
  for (let index = start; index < end; index++) {
    const character = text.charAt(index);
    const isGap = (character === '-' || character === ' ') && index > start && index < end - 1;
    if (isHexDigit(text.charCodeAt(index))) digits += character;
    else if (!isGap) return { expected: 'a hex digit', index };
  }
  if (digits.length !== 32) return { expected: '32 hex digits', found: digits.length };
  return readExact(digits, 0, 32, 'simple');
}
