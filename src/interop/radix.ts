// An id as one number in a base of its own, padded to a fixed length.
import { checkString } from '../check';
import { quote, UuidError, wrongCharacter } from '../error';
import type { Words } from '../types';
import { fromWords, type Uuid } from '../uuid';

const WORD = 2 ** 32;

export function checkLength(text: unknown, length: number, name: string): string {
  const checked = checkString(text, 'text');
  if (checked.length === length) return checked;
  const message = `expected ${length} ${name} characters, found ${checked.length} in ${quote(checked)}`;
  throw new UuidError('ERR_UUID_LENGTH', message);
}

/** Long division and multiplication on four 32-bit words. Every step is exact in a double. */
export class Radix {
  private readonly values = new Int8Array(128).fill(-1);
  /** The text of the highest id. */
  private readonly max: string;

  /** Where `digits` has letters of one case only, both cases are read. */
  constructor(
    private readonly name: string,
    private readonly digits: string,
    private readonly length: number,
  ) {
    const spellings = digits === digits.toUpperCase() ? [digits, digits.toLowerCase()] : [digits];
    for (const spelling of spellings) {
      for (let value = 0; value < digits.length; value++) {
        this.values[spelling.charCodeAt(value)] = value;
      }
    }
    this.max = this.encode({ uuid0: -1, uuid1: -1, uuid2: -1, uuid3: -1 });
  }

  encode(id: Words): string {
    const base = this.digits.length;
    const words = [id.uuid0 >>> 0, id.uuid1 >>> 0, id.uuid2 >>> 0, id.uuid3 >>> 0];
    const codes: number[] = new Array(this.length);
    for (let place = this.length - 1; place >= 0; place--) {
      let remainder = 0;
      for (let i = 0; i < 4; i++) {
        const dividend = remainder * WORD + (words[i] as number);
        const quotient = Math.floor(dividend / base);
        words[i] = quotient;
        remainder = dividend - quotient * base;
      }
      codes[place] = this.digits.charCodeAt(remainder);
    }
    return String.fromCharCode(...codes);
  }

  decode(input: unknown): Uuid {
    const text = checkLength(input, this.length, this.name);
    const words: [number, number, number, number] = [0, 0, 0, 0];
    let carry = 0;
    for (let place = 0; place < text.length; place++) {
      carry = this.valueAt(text, place);
      if (carry < 0) throw wrongCharacter(text, place, `a ${this.name} digit`);
      for (let i = 3; i >= 0; i--) {
        const product = (words[i] as number) * this.digits.length + carry;
        carry = Math.floor(product / WORD);
        words[i] = product - carry * WORD;
      }
    }
    // Only the last place can carry out: without it, any text is below 2^128.
    if (carry !== 0) throw this.tooLarge(text);
    return fromWords(words[0] | 0, words[1] | 0, words[2] | 0, words[3] | 0);
  }

  private valueAt(text: string, place: number): number {
    return this.values[text.charCodeAt(place)] ?? -1;
  }

  private tooLarge(text: string): UuidError {
    let place = 0;
    while (this.valueAt(text, place) === this.valueAt(this.max, place)) place++;
    return wrongCharacter(text, place, `a value within 128 bits (${this.max} at most)`);
  }
}
