// One column of ids, as database clients and spreadsheets write it.
import type { UsualLines } from '../boundary/lines';
import { atLine, type LineGrammar, LineReader } from '../collections/lines';
import { Packer } from '../collections/packer';
import { located, UuidError } from '../support/error';
import type { Words } from '../support/types';
import { type Uuid, wordsOf } from '../value/uuid';
import { Body } from './body';
import { couldBeDamagedId } from './damaged-id';
import * as decoration from './decoration';
import { type NamedForm, parserOf } from './forms';
import { Heading } from './heading';
import { nameOf, wholeLines } from './input';
import { warn } from './output';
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
  readonly heading = new Heading();
  private readonly body = new Body();
  private readonly parseId: (text: string) => Uuid;
  private labelPattern = LINE_LABEL;
  private label: string | undefined;

  constructor(private readonly form: NamedForm) {
    this.parseId = parserOf(form);
  }

  read(line: string, lineNumber: number): Words | undefined {
    const whole = decoration.cellOf(line);
    const cell = this.withoutLabel(whole);
    const id = cell === '' || decoration.NULL.test(cell) ? undefined : this.parse(cell);
    if (id instanceof UuidError) {
      const refusal = (): UuidError => atLine(withAdvice(id, cell), lineNumber);
      const isFramed = cell !== whole || decoration.isBordered(line);
      if (!decoration.COMMAND_TAG.test(line)) this.passOver(cell, isFramed, refusal);
    } else if (cell === '') {
      this.heading.addBlank();
    } else {
      if (this.usual === undefined) this.heading.checkAtFirstValue();
      this.usual ??= { form: this.form, wrapping: 'cell' };
      if (id !== undefined) return id;
    }
    if (line.trim() === '') this.body.addBlank();
    else this.passedOver++;
    return undefined;
  }

  end(): void {
    if (this.usual !== undefined) return;
    if (this.body.wrongValue !== undefined) throw this.body.wrongValue;
    // In a short form, a lone word could be the start of an id.
    this.heading.checkWithoutValues(this.form.shortForm === undefined);
  }

  private withoutLabel(cell: string): string {
    const label = this.labelPattern.exec(cell)?.[0];
    if (label === undefined || decoration.SUMMARY.test(cell)) return cell;
    if (this.usual === undefined && !couldBeDamagedId(label, this.form)) this.label = label;
    return label === this.label ? cell.slice(label.length).trim() : cell;
  }

  private parse(cell: string): Words | UuidError {
    try {
      return wordsOf(this.parseId(cell));
    } catch (error) {
      if (error instanceof UuidError) return error;
      throw error;
    }
  }

  /** For a line that is not a value. */
  private passOver(cell: string, isFramed: boolean, refusal: () => UuidError): void {
    if (decoration.RECORD.test(cell)) {
      this.labelPattern = RECORD_LABEL;
      this.heading.addRule();
      this.body.startRows();
    } else if (decoration.RULE.test(cell)) {
      this.heading.addRule();
      this.body.addRule();
    } else if (couldBeDamagedId(cell, this.form)) {
      throw refusal();
    } else if (decoration.SUMMARY.test(cell)) {
      this.heading.addRule();
      this.body.addSummary(decoration.rowsOf(cell));
    } else if (decoration.NAMED_RULE.test(cell)) {
      this.heading.addRule();
      this.body.startRows();
    } else if (this.usual === undefined) {
      this.heading.addText(cell, refusal());
      this.body.addText(refusal(), isFramed);
    } else if (!this.heading.has(cell)) {
      throw refusal();
    }
  }
}

function withAdvice(error: UuidError, cell: string): UuidError {
  const hasMore = SEVERAL_COLUMNS.test(cell) || (HEX_ID.test(cell) && /[\s"'=/]/.test(cell));
  return hasMore ? new UuidError(error.code, error.message + ADVICE) : error;
}

/** Packed ids, some at a time. At a bad line it stops, having given out every id before that line. */
export async function* idsInColumns(
  files: readonly string[],
  form: NamedForm,
): AsyncGenerator<Uint8Array> {
  for (const file of files) {
    const column = new Column(form);
    const reader = new LineReader(column);
    try {
      yield* counted(batchesOf(file, reader));
      column.end();
    } catch (error) {
      throw file === '-' && files.length === 1 ? error : located(error, nameOf(file));
    }
    const count = column.passedOver + reader.nullCount;
    const place = files.length === 1 ? '' : `${nameOf(file)}: `;
    if (count > 0) warn(place + describePassedOver(count, column.heading.quoted()));
  }
}

function describePassedOver(count: number, titles: readonly string[]): string {
  const lines = count === 1 ? '1 line' : `${count} lines`;
  const such = titles.length === 0 ? '' : `; taken for titles: ${titles.join(', ')}`;
  return `passed over ${lines} without an id${such}`;
}

async function* batchesOf(file: string, reader: LineReader): AsyncGenerator<Uint8Array> {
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
