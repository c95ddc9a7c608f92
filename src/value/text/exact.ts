// The four formats, to the letter. A refusal is plain data, because `tryParse` wants no Error.
import { parseString } from '../../boundary/text';
import type { Format, Words } from '../../support/types';
import { isCharacter, isHexDigit } from './characters';
import { formatOfLength, TEMPLATES } from './templates';

/** Why text is not an id: a wrong character if there is an `index`, or else a wrong length. */
export type Refusal = { expected: string; index: number } | { expected: string; found: number };

export function isRefusal(result: Words | Refusal): result is Refusal {
  return 'expected' in result;
}

const ANY_LENGTH = '32, 36, 38 or 45 characters';

export function wrongLength(found: number, only: Format | undefined): Refusal {
  const expected =
    only === undefined ? ANY_LENGTH : `${TEMPLATES[only].length} characters (${only})`;
  return { expected, found };
}

/** Reads `text` from `start` to `end`, or says why not. */
export function readExact(
  text: string,
  start: number,
  end: number,
  only: Format | undefined,
): Words | Refusal {
  const format = formatOfLength(end - start);
  if (format === undefined || format !== (only ?? format)) return wrongLength(end - start, only);
  return parseString(text.slice(start, end)) ?? firstWrongCharacter(text, start, format);
}

export function firstWrongCharacter(text: string, start: number, format: Format): Refusal {
  const template = TEMPLATES[format];
  const fits = (i: number): boolean =>
    template[i] === 'x'
      ? isHexDigit(text.charCodeAt(start + i))
      : isCharacter(text, start + i, template.charAt(i));
  let i = 0;
  while (i < template.length - 1 && fits(i)) i++;
  return { expected: template[i] === 'x' ? 'a hex digit' : `"${template[i]}"`, index: start + i };
}
