// Parsing one id a line. The core takes the usual lines; the parser for one id takes the others,
// so it alone decides on rare spellings and explains errors.

import { allocateUnfilled, partOf } from '../boundary/bulk';
import { readUsualLines, type UsualLines } from '../boundary/lines';
import { located, UuidError } from '../support/error';
import { utf8Text } from '../support/runtime/buffer';
import type { Words } from '../support/types';
import { writeWords } from '../support/words';
import { parseBy, type Rules } from '../value/text/parse';
import { TEMPLATES } from '../value/text/templates';
import { checkArrayLength, MAX_ARRAY_LENGTH } from './limits';
import { Packer } from './packer';

export interface LineGrammar {
  /** What the core may take, if anything yet. */
  readonly usual: UsualLines | undefined;
  /** Ends the message about a line that is too long. */
  readonly advice?: string;
  /** Gives nothing for a line to pass over. */
  read(line: string, lineNumber: number): Words | undefined;
  /** Is told of the lines that the core took from the start of `text`. */
  review?(text: Uint8Array, lineCount: number, idCount: number): void;
}

/** No line this long is an id, or is blank by accident. */
export const MAX_LINE_BYTES = 4096;
/** Where one line is unusual its neighbours tend to be, so the core is not asked again at once. */
const MAX_SLOW_RUN = 256;
const LF = 0x0a;
const CR = 0x0d;

/** Reads one file, whole or some lines at a time. */
export class LineReader {
  /** The NULLs that the core passed over. */
  nullCount = 0;
  private lineCount = 0;

  constructor(private readonly grammar: LineGrammar) {}

  /** `text` is UTF-8. After an error, `ids` has those before it. */
  read(text: Uint8Array, ids: Packer): void {
    for (let position = 0, slowRun = 1; position < text.length; ) {
      const { usual } = this.grammar;
      if (usual !== undefined) {
        const done = readUsualLines(partOf(text, position), partOf(ids.bytes, ids.length), usual);
        ids.length += done.ids * 16;
        this.nullCount += done.nulls;
        this.lineCount += done.lines;
        this.grammar.review?.(partOf(text, position), done.lines, done.ids);
        position += done.bytes;
        slowRun = done.lines > slowRun ? 1 : Math.min(slowRun * 2, MAX_SLOW_RUN);
      }
      for (let run = 0; run < slowRun && position < text.length; run++) {
        position = this.readLine(text, position, ids);
      }
      checkArrayLength(ids.length / 16, 'lines');
    }
  }

  /** Returns where the next line starts. */
  private readLine(text: Uint8Array, start: number, ids: Packer): number {
    const [end, lineNumber] = [endOfLine(text, start), ++this.lineCount];
    try {
      if (end - start > MAX_LINE_BYTES) {
        const message = `expected one id a line, found a line of over ${MAX_LINE_BYTES} bytes`;
        throw new UuidError('ERR_UUID_LENGTH', message + (this.grammar.advice ?? ''));
      }
      const id = this.grammar.read(utf8Text(text.subarray(start, end)), lineNumber);
      if (id !== undefined) {
        const offset = ids.append(16);
        writeWords(ids.bytes, offset, id);
      }
    } catch (cause) {
      throw atLine(cause, lineNumber);
    }
    return startOfNextLine(text, end);
  }
}

/** `line` cannot tell these from the rest: in Bun and Safari, every error has that of its source. */
const errorsAtLines = new WeakSet<object>();

/** The same error, saying which line it is about unless it already does. */
export function atLine(error: unknown, lineNumber: number): UuidError {
  if (error instanceof UuidError && errorsAtLines.has(error)) return error;
  const atItsLine = located(error, `line ${lineNumber}`, lineNumber);
  errorsAtLines.add(atItsLine);
  return atItsLine;
}

/** The ids of `text`, which is UTF-8, packed. */
export function parseLines(text: Uint8Array, rules: Rules): Uint8Array {
  const { format, lenient, strict, version } = rules;
  const wrapping = lenient ? 'lenient' : 'bare';
  const ids = new Packer(allocateUnfilled(likelyCount(text) * 16));
  new LineReader({
    usual: { form: { kind: 'format', format }, wrapping, strict, version },
    read: (line) => (line.trim() === '' ? undefined : parseBy(rules, line)),
  }).read(text, ids);
  return ids.finish();
}

/**
 * Exact if all lines are as long as the first, and otherwise too many. Counting them would take half
 * as long as parsing.
 */
function likelyCount(text: Uint8Array): number {
  const shortest = TEMPLATES.simple.length + 1;
  const end =
    text[TEMPLATES.hyphenated.length] === LF ? TEMPLATES.hyphenated.length : endOfLine(text, 0);
  const first = Math.max(startOfNextLine(text, end), shortest);
  const isEven = Math.ceil(text.length / first) * first - text.length <= '\r\n'.length;
  return Math.min(Math.ceil(text.length / (isEven ? first : shortest)), MAX_ARRAY_LENGTH);
}

/** Gives up just past the longest line. */
function endOfLine(text: Uint8Array, start: number): number {
  const limit = Math.min(text.length, start + MAX_LINE_BYTES + 1);
  let end = start;
  while (end < limit && text[end] !== LF && text[end] !== CR) end++;
  return end;
}

function startOfNextLine(text: Uint8Array, end: number): number {
  return text[end] === CR && text[end + 1] === LF ? end + 2 : end + 1;
}
