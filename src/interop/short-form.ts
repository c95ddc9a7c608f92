// A short form, and why it refuses text.
import { fromLayout, RFC, toLayout } from '../boundary/convert';
import { CoreShortForm, type Shape } from '../boundary/short-form';
import { checkString } from '../support/check';
import { quote, UuidError, wrongCharacter } from '../support/error';
import type { Words } from '../support/types';
import { coerce, Uuid, uuidOf, wordsOf } from '../value/uuid';

const BASE64_DIGITS = 22;

export class ShortForm extends CoreShortForm {
  constructor(
    private readonly name: string,
    alphabet: string,
    shape: Shape,
  ) {
    super(alphabet, shape);
  }

  encode(id: unknown, prefix = ''): string {
    return this.write(wordsOf(coerce(id, 'id')), prefix);
  }

  /** `text` starts with `prefix`. */
  decode(text: unknown, prefix = ''): Uuid {
    const checked = checkString(text, 'text');
    return uuidOf(this.read(checked, prefix) ?? this.refuse(checked, prefix.length));
  }

  /** The text of the id's bytes in a layout. */
  encodeStored(id: unknown, layout: number): string {
    return this.write(toLayout(wordsOf(coerce(id, 'id')), layout), '');
  }

  decodeStored(text: unknown, layout: number): Uuid {
    const stored = this.decode(text);
    return layout === RFC ? stored : uuidOf(fromLayout(wordsOf(stored), layout));
  }

  private refuse(text: string, start: number): Words {
    const { name, shape, width } = this;
    const length = text.length - start;
    if (shape === 'unpadded' ? length === 0 || length > width : length !== width) {
      const expected = `${shape === 'unpadded' ? '1 to ' : ''}${width} ${name} characters`;
      throw new UuidError(
        'ERR_UUID_LENGTH',
        `expected ${expected}, found ${length} in ${quote(text)}`,
      );
    }

    const isBase64 = shape.startsWith('base64');
    const end = start + (isBase64 ? BASE64_DIGITS : length);
    for (let at = start; at < text.length; at++) {
      if (at < end && this.valueOfDigit(text.charAt(at)) < 0)
        throw wrongCharacter(text, at, `a ${name} digit`);
      if (at >= end && text[at] !== '=') throw wrongCharacter(text, at, '"="');
    }
    if (isBase64) throw wrongCharacter(text, end - 1, 'A, Q, g or w (spare bits of zero)');

    const max = this.encode(Uuid.max());
    let at = start;
    while (this.valueOfDigit(text.charAt(at)) === this.valueOfDigit(max.charAt(at - start))) at++;
    throw wrongCharacter(text, at, `a value within 128 bits (${max} at most)`);
  }

  private valueOfDigit(digit: string): number {
    const isFolded = this.shape === 'caseless' && digit >= 'a' && digit <= 'z';
    return this.alphabet.indexOf(isFolded ? digit.toUpperCase() : digit);
  }
}
