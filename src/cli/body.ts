// The rows of a table, below its header. Where a file has no ids, text there shows that it is the
// wrong column, not an empty one.
import type { UuidError } from '../support/error';

export class Body {
  /** Why the first value that is sure to be one is not an id. */
  wrongValue: UuidError | undefined;
  private place: 'outside' | 'in the header' | 'in the rows' = 'outside';
  /** Whether the last text stood between borders. */
  private isFramed = false;
  /** The first text since the header's rule. Another rule would make it a header too. */
  private first: UuidError | undefined;

  addText(refusal: UuidError, isFramed: boolean): void {
    const opensFrame = isFramed && !this.isFramed;
    if (opensFrame || this.place !== 'in the rows') this.place = 'in the header';
    else if (isFramed) this.wrongValue ??= refusal;
    else this.first ??= refusal;
    this.isFramed = isFramed;
  }

  /** For a line that only a header can have. */
  startHeader(): void {
    this.place = 'in the header';
    this.first = undefined;
  }

  addRule(): void {
    if (this.place === 'in the header') this.place = 'in the rows';
    this.first = undefined;
  }

  /** For a line that only rows can follow. */
  startRows(): void {
    this.place = 'in the rows';
    this.isFramed = true;
  }

  addBlank(): void {
    this.isFramed = false;
  }

  addSummary(saysEmpty: boolean): void {
    if (!saysEmpty) this.wrongValue ??= this.first;
    this.place = 'outside';
    this.first = undefined;
  }
}
