// Parsing one id a line. Native code takes the clean lines; the parser for one id takes the
// others, so leniency and error messages have one home.

import { allocate, countLines, readCleanLines } from '../boundary/bulk';
import { writeWords } from '../bytes';
import { located, UuidError } from '../error';
import { utf8Text } from '../runtime/buffer';
import { parseBy, type Rules } from '../text/parse';
import type { Words } from '../types';
import { checkArrayLength } from './limits';

export interface LineGrammar {
  /** The rules under which native code may take clean lines, if it may. */
  readonly clean: Rules | undefined;
  /** No id has fewer characters. */
  readonly shortest: number;
  read(line: string): Words;
}

interface ParsedLines {
  /** Packed. After an error, those before it. */
  readonly ids: Uint8Array;
  readonly lineCount: number;
  readonly error: UuidError | undefined;
}

/** No line this long is an id, or is blank by accident. */
export const MAX_LINE_BYTES = 4096;
/** Where one line is unclean its neighbours tend to be, so native code is not asked again at once. */
const SLOW_RUN = 256;
const LF = 0x0a;
const CR = 0x0d;

export function grammarOf(rules: Rules): LineGrammar {
  return { clean: rules, shortest: 32, read: (line) => parseBy(rules, line) };
}

/** `text` is UTF-8, and follows `linesBefore` lines of its file. */
export function parseLines(text: Uint8Array, grammar: LineGrammar, linesBefore = 0): ParsedLines {
  const most = Math.min(countLines(text), Math.floor((text.length + 1) / (grammar.shortest + 1)));
  const ids = allocate(checkArrayLength(most, 'lines') * 16);
  let [filled, lineCount, position] = [0, 0, 0];
  let error: UuidError | undefined;
  try {
    while (position < text.length) {
      if (grammar.clean !== undefined) {
        const done = readCleanLines(text.subarray(position), ids.subarray(filled), grammar.clean);
        filled += done.ids * 16;
        lineCount += done.lines;
        position += done.bytes;
      }
      for (let run = 0; run < SLOW_RUN && position < text.length; run++) {
        lineCount++;
        const end = endOfLine(text, position);
        const line = utf8Text(text.subarray(position, text[end - 1] === CR ? end - 1 : end));
        position = end + 1;
        if (line.trim() === '') continue;
        writeWords(ids, filled, grammar.read(line));
        filled += 16;
      }
    }
  } catch (cause) {
    error = located(cause, `line ${linesBefore + lineCount}`, linesBefore + lineCount);
  }
  return { ids: filled === ids.length ? ids : ids.slice(0, filled), lineCount, error };
}

function endOfLine(text: Uint8Array, start: number): number {
  const limit = Math.min(text.length, start + MAX_LINE_BYTES + 1);
  let end = start;
  while (end < limit && text[end] !== LF) end++;
  if (end - start <= MAX_LINE_BYTES) return end;
  throw new UuidError(
    'ERR_UUID_LENGTH',
    `expected one id a line, ended by LF or CRLF, found a line of over ${MAX_LINE_BYTES} bytes`,
  );
}
