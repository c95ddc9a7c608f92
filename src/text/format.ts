// Ids to text. One `String.fromCharCode` call gives a flat string, where joining pieces gives a
// tree that the first reader has to flatten.
import { checkChoice, checkFlag, checkOptions, checkString } from '../check';
import { wrongType } from '../error';
import { type CaseOptions, FORMATS, type Format, type FormatOptions, type Words } from '../types';
import { URN_PREFIX } from './forms';

const DIGITS = Uint8Array.from('0123456789abcdef', (digit) => digit.charCodeAt(0));
const HYPHEN = 0x2d;

function hex(bits: number): number {
  return DIGITS[bits & 15] as number;
}

export function hyphenated(a: number, b: number, c: number, d: number): string {
  // biome-ignore format: a row for each group of four digits
  return String.fromCharCode(
    hex(a >> 28), hex(a >> 24), hex(a >> 20), hex(a >> 16),
    hex(a >> 12), hex(a >> 8), hex(a >> 4), hex(a), HYPHEN,
    hex(b >> 28), hex(b >> 24), hex(b >> 20), hex(b >> 16), HYPHEN,
    hex(b >> 12), hex(b >> 8), hex(b >> 4), hex(b), HYPHEN,
    hex(c >> 28), hex(c >> 24), hex(c >> 20), hex(c >> 16), HYPHEN,
    hex(c >> 12), hex(c >> 8), hex(c >> 4), hex(c),
    hex(d >> 28), hex(d >> 24), hex(d >> 20), hex(d >> 16),
    hex(d >> 12), hex(d >> 8), hex(d >> 4), hex(d),
  );
}

function simple(a: number, b: number, c: number, d: number): string {
  // biome-ignore format: a row for each word
  return String.fromCharCode(
    hex(a >> 28), hex(a >> 24), hex(a >> 20), hex(a >> 16), hex(a >> 12), hex(a >> 8), hex(a >> 4), hex(a),
    hex(b >> 28), hex(b >> 24), hex(b >> 20), hex(b >> 16), hex(b >> 12), hex(b >> 8), hex(b >> 4), hex(b),
    hex(c >> 28), hex(c >> 24), hex(c >> 20), hex(c >> 16), hex(c >> 12), hex(c >> 8), hex(c >> 4), hex(c),
    hex(d >> 28), hex(d >> 24), hex(d >> 20), hex(d >> 16), hex(d >> 12), hex(d >> 8), hex(d >> 4), hex(d),
  );
}

export function formatAs(id: Words, format: Format, upper: boolean): string {
  const lower =
    format === 'simple'
      ? simple(id.uuid0, id.uuid1, id.uuid2, id.uuid3)
      : hyphenated(id.uuid0, id.uuid1, id.uuid2, id.uuid3);
  const digits = upper ? lower.toUpperCase() : lower;
  if (format === 'urn') return URN_PREFIX + digits;
  return format === 'braced' ? `{${digits}}` : digits;
}

export function formatPattern(id: Words, pattern: unknown): string {
  const text = checkString(pattern, 'pattern');
  const digits = formatAs(id, 'simple', false);
  let result = '';
  let used = 0;
  let copied = 0;
  for (const { 0: place, index } of text.matchAll(/x/gi)) {
    if (used++ === digits.length) break;
    const digit = digits.charAt(used - 1);
    result += text.slice(copied, index) + (place === 'X' ? digit.toUpperCase() : digit);
    copied = index + 1;
  }
  if (used !== digits.length) throw wrongType('pattern', 'text with exactly 32 of x or X', text);
  return result + text.slice(copied);
}

export function checkUpper(options: CaseOptions | undefined): boolean {
  return checkFlag(checkOptions(options).upper, 'upper');
}

export function checkFormatOptions(options?: FormatOptions): { format: Format; upper: boolean } {
  const { format = 'hyphenated', upper } = checkOptions(options);
  return { format: checkChoice(format, 'format', FORMATS), upper: checkFlag(upper, 'upper') };
}
