// One column of ids, as database clients and spreadsheets write it.
import type { UsualLines } from '../boundary/lines';
import { atLine, type LineGrammar, LineReader } from '../collections/lines';
import { Packer } from '../collections/packer';
import { UuidError } from '../error';
import { parseBy, type Rules, rulesOf } from '../text/parse';
import type { Words } from '../types';
import { Uuid, uuidOf, wordsOf } from '../uuid';
import { couldBeId } from './damage';
import type { NamedForm } from './forms';
import * as furniture from './furniture';
import { Heading } from './heading';
import { wholeLines } from './input';
import { counted } from './progress';

const ADVICE = '; for several columns or other text, use uuidsmith find or convert --inline';
const SEVERAL_COLUMNS = /[,;\t|│]|\S {2,}\S/;
const HEX_ID = /[\da-f]{8}(?:-?[\da-f]{4}){3}-?[\da-f]{12}/i;
/** The column's name before each value: in a record, or in sqlite3's line mode. */
const RECORD_LABEL = /^[^|│:]+(?: [|│]|:)(?= |$)/;
const LINE_LABEL = /^[a-z_][\w()]* =(?= |$)/i;

class Column implements LineGrammar {
  /** Set by the first value. Until then, every line is looked at here. */
  usual: UsualLines | undefined;
  /** Blank lines do not count. */
  passedOver = 0;
  readonly advice = ADVICE;
  private readonly rules: Rules;
  private readonly heading = new Heading();
  private labelPattern = LINE_LABEL;
  private label: string | undefined;

  constructor(private readonly form: NamedForm) {
    this.rules = rulesOf({ format: form.format, lenient: true });
  }

  read(line: string, lineNumber: number): Words | undefined {
    const cell = this.withoutLabel(furniture.cellOf(line));
    const id = cell === '' || furniture.isNull(cell) ? undefined : this.parse(cell);
    if (id instanceof UuidError) {
      this.passOver(cell, () => atLine(withAdvice(id, cell), lineNumber));
    } else if (cell === '') {
      this.heading.addBlank();
    } else {
      this.startValues();
      if (id !== undefined) return id;
    }
    if (line.trim() !== '') this.passedOver++;
    return undefined;
  }

  end(): void {
    // In a short form, a lone word could be the start of an id.
    if (this.usual === undefined) this.heading.endAlone(this.form.encoding === undefined);
  }

  private startValues(): void {
    if (this.usual !== undefined) return;
    this.heading.end();
    this.usual = { form: this.form, wrapping: 'cell' };
  }

  private withoutLabel(cell: string): string {
    const label = this.labelPattern.exec(cell)?.[0];
    if (label === undefined || furniture.isSummary(cell)) return cell;
    if (this.usual === undefined && !this.couldBeId(label)) this.label = label;
    return label === this.label ? cell.slice(label.length).trim() : cell;
  }

  private parse(cell: string): Words | UuidError {
    const { encoding, layout, format = 'simple' } = this.form;
    try {
      if (encoding !== undefined) return wordsOf(encoding.decode(cell));
      const id = parseBy(this.rules, format === 'simple' ? furniture.withoutByteMark(cell) : cell);
      return layout === undefined ? id : wordsOf(Uuid.read(uuidOf(id).asBytes(), 0, layout));
    } catch (error) {
      if (error instanceof UuidError) return error;
      throw error;
    }
  }

  /** For a line that is not a value. */
  private passOver(cell: string, refusal: () => UuidError): void {
    if (furniture.isRecordStart(cell)) {
      this.labelPattern = RECORD_LABEL;
      this.heading.addRule();
    } else if (furniture.isRule(cell)) {
      this.heading.addRule();
    } else if (this.couldBeId(cell)) {
      throw refusal();
    } else if (furniture.isSummary(cell) || furniture.isNamedRule(cell)) {
      this.heading.addRule();
    } else if (this.usual === undefined) {
      this.heading.addText(cell, refusal());
    } else if (!this.heading.has(cell)) {
      throw refusal();
    }
  }

  private couldBeId(text: string): boolean {
    return couldBeId(text, this.form.encoding?.width);
  }
}

function withAdvice(error: UuidError, cell: string): UuidError {
  const hasMore = SEVERAL_COLUMNS.test(cell) || (HEX_ID.test(cell) && /[\s"'=/]/.test(cell));
  return hasMore ? new UuidError(error.code, error.message + ADVICE) : error;
}

/** Packed ids, some at a time. At a bad line it stops, having given out every id before that line. */
export async function* idsInColumn(
  file: string | undefined,
  form: NamedForm,
): AsyncGenerator<Uint8Array> {
  const column = new Column(form);
  const reader = new LineReader(column);
  yield* counted(batchesOf(file, reader));
  column.end();
  const count = column.passedOver + reader.nullCount;
  if (count === 0) return;
  const lines = count === 1 ? '1 line' : `${count} lines`;
  process.stderr.write(`uuidsmith: passed over ${lines} without an id\n`);
}

async function* batchesOf(
  file: string | undefined,
  reader: LineReader,
): AsyncGenerator<Uint8Array> {
  const ids = new Packer();
  for await (const text of wholeLines(file)) {
    ids.length = 0;
    try {
      reader.read(text, ids);
    } catch (error) {
      yield ids.filled();
      throw error;
    }
    yield ids.filled();
  }
}
