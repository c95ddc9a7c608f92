// The four formatters.

import { formatAsString } from '../../boundary/text';
import { FORMATS } from '../../host/generated';
import { checkChoice, checkFlag, checkOptions } from '../../support/check';
import type { CaseOptions, Format, FormatOptions, Words } from '../../support/types';

/** Unlike `FORMATS.indexOf`, V8 works this out ahead for a constant. */
export const FORMAT_INDEXES = Object.fromEntries(
  FORMATS.map((name, index) => [name, index]),
) as Readonly<Record<Format, number>>;

export function formatAs(id: Words, format: Format, upper: boolean): string {
  return formatAsString(id, FORMAT_INDEXES[format], upper);
}

export function checkUpper(options: CaseOptions | undefined): boolean {
  return checkFlag(checkOptions(options).upper, 'upper');
}

export function checkFormatOptions(options?: FormatOptions): { format: Format; upper: boolean } {
  if (options === undefined) return { format: 'hyphenated', upper: false };
  const { format = 'hyphenated', upper } = checkOptions(options);
  return { format: checkChoice(format, 'format', FORMATS), upper: checkFlag(upper, 'upper') };
}
