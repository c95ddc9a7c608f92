// An id's digits in a pattern of the user's own.
import { checkString } from '../../support/check';
import { wrongType } from '../../support/error';
import type { Words } from '../../support/types';
import { formatAs } from './format';

/** Text that is kept, then digits `start` to `end` in one case. */
interface Run {
  readonly before: string;
  readonly start: number;
  readonly end: number;
  readonly isUpper: boolean;
}

interface Pattern {
  readonly text: string;
  readonly runs: readonly Run[];
  readonly after: string;
}

const DIGITS = 32;

/** A program tends to pass one pattern every time. */
let last: Pattern | undefined;

function compile(text: string): Pattern {
  const runs: Run[] = [];
  let [start, copied] = [0, 0];
  for (const { 0: places, index } of text.matchAll(/x+|X+/g)) {
    const end = start + places.length;
    runs.push({ before: text.slice(copied, index), start, end, isUpper: places.startsWith('X') });
    [start, copied] = [end, index + places.length];
    if (end > DIGITS) break;
  }
  if (start !== DIGITS) throw wrongType('pattern', 'text with exactly 32 of x or X', text);
  return { text, runs, after: text.slice(copied) };
}

export function formatPattern(id: Words, pattern: unknown): string {
  const text = checkString(pattern, 'pattern');
  if (last?.text !== text) last = compile(text);
  const { runs, after } = last;
  const digits = formatAs(id, 'simple', false);
  let result = '';
  for (const { before, start, end, isUpper } of runs) {
    const run = digits.slice(start, end);
    result += before + (isUpper ? run.toUpperCase() : run);
  }
  return result + after;
}
