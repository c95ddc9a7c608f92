// The lines above a column's first value. Any words may be a title, so only their place shows
// that they stand where a value should.
import { quote, type UuidError } from '../support/error';

/** More text than this is not a heading. */
const MAX_TEXTS = 50;
/** A name such as `order_id`, `Order ID` or `orderId`, or the type that some clients put below it. */
const ID_COLUMN = [
  /^(?:\w+[_ .-])?(?:uu|gu)?id$|^(?:blob|varchar|string|nullable\(\w+\))$/i,
  /^\w*[a-z]I[dD]$/,
];

const MAX_QUOTED = 10;
/** Nobody needs to be shown this one. */
const PLAIN_NAME = /^(?:uu|gu)?id$/i;

export class Heading {
  private readonly texts = new Set<string>();
  private place: 'among titles' | 'under a rule' | 'under the name' = 'among titles';
  private hasRule = false;
  /** Why the first text is not an id. */
  private first: UuidError | undefined;
  /** The same for text that stands under the header, unless a later header excuses it. */
  private stray: UuidError | undefined;

  /** Clients repeat the heading on each page. */
  has(text: string): boolean {
    return this.texts.has(text);
  }

  /** The first titles, and the last: a damaged id would stand just above the sound ones. */
  quoted(): string[] {
    const titles = [...this.texts].filter((text) => !PLAIN_NAME.test(text)).map(quote);
    if (titles.length > MAX_QUOTED)
      titles.splice(MAX_QUOTED - 1, titles.length - MAX_QUOTED, '...');
    return titles;
  }

  addText(text: string, refusal: UuidError): void {
    this.first ??= refusal;
    if (this.texts.add(text).size > MAX_TEXTS) throw this.stray ?? this.first;
    if (ID_COLUMN.some((pattern) => pattern.test(text))) {
      this.place = 'under the name';
      this.stray = undefined;
    } else if (this.place !== 'among titles') {
      this.stray ??= refusal;
    }
  }

  addRule(): void {
    this.hasRule = true;
    if (this.place === 'under the name' || this.texts.size === 0) return;
    this.place = 'under a rule';
    this.stray = undefined;
  }

  addBlank(): void {
    if (this.place === 'under a rule' && this.stray === undefined) this.place = 'among titles';
  }

  checkAtFirstValue(): void {
    if (this.stray !== undefined) throw this.stray;
  }

  /** At the end of a file without values, which has to look like an empty table. */
  checkWithoutValues(isNameEnough: boolean): void {
    this.checkAtFirstValue();
    const isTable = this.hasRule || (isNameEnough && this.place === 'under the name');
    if (!isTable && this.first !== undefined) throw this.first;
  }
}
