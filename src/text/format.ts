// The four formatters.

import { formatAsString } from '../boundary/text';
import { checkChoice, checkFlag, checkOptions, checkString } from '../check';
import { wrongType } from '../error';
import { type CaseOptions, FORMATS, type Format, type FormatOptions, type Words } from '../types';

/** Unlike `FORMATS.indexOf`, V8 works this out ahead for a constant. */
export const FORMAT_INDEXES = Object.fromEntries(
  FORMATS.map((name, index) => [name, index]),
) as Readonly<Record<Format, number>>;

export function formatAs(id: Words, format: Format, upper: boolean): string {
  return formatAsString(id, FORMAT_INDEXES[format], upper);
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
  if (options === undefined) return { format: 'hyphenated', upper: false };
  const { format = 'hyphenated', upper } = checkOptions(options);
  return { format: checkChoice(format, 'format', FORMATS), upper: checkFlag(upper, 'upper') };
}
