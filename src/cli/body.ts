// The rows of a table, below its header. Where a file has no ids, text there shows that it is the
// wrong column, not an empty one.
import type { UuidError } from '../support/error';

export class Body {
  /** Why the first value that is sure to be one is not an id. */
  wrongValue: UuidError | undefined;
  private place: 'outside' | 'in the header' | 'in the rows' = 'outside';
  private last: 'text' | 'rule' | 'other' = 'other';
  private isInFrame = false;
  /** The first text that may be a value. A rule below it would make it a header after all. */
  private first: UuidError | undefined;

  addText(refusal: UuidError, isFramed: boolean): void {
    if (isFramed && !this.isInFrame) this.place = 'in the header';
    else if (isFramed && this.place === 'in the rows') this.wrongValue ??= refusal;
    // `psql -A` puts no rule under its header.
    else if (this.place === 'in the rows' || this.last === 'text') this.first ??= refusal;
    if (this.place === 'outside') this.place = 'in the header';
    this.isInFrame = isFramed;
    this.last = isFramed ? 'other' : 'text';
  }

  addRule(): void {
    // Two rules in a row have no rows between them.
    if (this.last === 'rule') this.wrongValue = undefined;
    if (this.place === 'in the header') this.place = 'in the rows';
    this.first = undefined;
    this.last = 'rule';
  }

  /** For a line that only rows can follow. */
  startRows(): void {
    this.place = 'in the rows';
    this.isInFrame = true;
  }

  addBlank(): void {
    if (this.place !== 'in the rows') this.first = undefined;
    this.isInFrame = false;
    this.last = 'other';
  }

  /** `rows` is what it says there are, if it is a count. */
  addSummary(rows: 'none' | 'some' | undefined): void {
    if (rows === 'none' && this.place !== 'outside') this.wrongValue = undefined;
    else if (rows === 'some' || this.place === 'in the rows') this.wrongValue ??= this.first;
    this.place = 'outside';
    this.first = undefined;
    this.last = 'other';
  }
}
