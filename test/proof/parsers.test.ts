// The single and the bulk parser against a model. crate/fuzz holds the bulk one to the uuid crate.
import fc from 'fast-check';
import { Uuid, UuidArray, UuidError } from 'uuidsmith';
import {
  fromBase32,
  fromBase58,
  fromBase64Url,
  toBase32,
  toBase58,
  toBase64Url,
} from 'uuidsmith/interop';
import { expect, test } from 'vitest';
import { bytesOf, FORMATS, hex, spell } from '../support/helpers';
import { scale } from './scale';

fc.configureGlobal({ ...fc.readConfigureGlobal(), numRuns: scale(2000, 500_000) });

const HYPHENATED = String.raw`[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}`;
const MODELS = {
  hyphenated: new RegExp(`^(${HYPHENATED})$`, 'i'),
  simple: /^([\da-f]{32})$/i,
  urn: new RegExp(`^urn:uuid:(${HYPHENATED})$`, 'i'),
  braced: new RegExp(`^\\{(${HYPHENATED})\\}$`, 'i'),
};
const PAIRS = ['""', "''", '``', '\u201c\u201d', '\u2018\u2019'];

function unwrapped(text, pairs) {
  const inner = text.trim();
  const isWrapped = inner.length >= 2 && pairs.includes(inner[0] + inner.at(-1));
  return isWrapped ? unwrapped(inner.slice(1, -1), pairs) : inner;
}

function spelledDigits(text, { format, lenient }) {
  if (lenient && format === undefined) {
    const loose = /^(?:0x|urn:uuid:)?([\da-f](?:[ -]*[\da-f]){31})$/i;
    return loose.exec(unwrapped(text, [...PAIRS, '()', '[]', '{}']))?.[1];
  }
  const bare = lenient ? unwrapped(text, PAIRS) : text;
  return (format ? [format] : FORMATS).map((each) => MODELS[each].exec(bare)?.[1]).find(Boolean);
}

/** The digits that docs/api.md says the text has, or undefined. */
function model(text, options) {
  const digits = spelledDigits(text, options)?.replace(/[ -]/g, '').toLowerCase();
  const isChecked = options.strict || options.version;
  const rfc = new RegExp(`^.{12}[${options.version ?? '1-8'}]...[89ab]`);
  return isChecked && !rfc.test(digits) ? undefined : digits;
}

function outcome(parse) {
  try {
    return { digits: parse() };
  } catch (error) {
    expect(error).toBeInstanceOf(UuidError);
    return { code: error.code, index: error.index };
  }
}

const noise = fc.oneof(
  fc.constantFrom(
    ...'0aFgG-_ \t\r\0{}()[]"\'xX:\ufeff\u00a0\u0130\u012d\u017f\u212a\u201c\u201d',
    '',
    '0x',
    'urn:uuid:',
  ),
  fc.string({ unit: 'binary', maxLength: 1 }),
);

function mutated(texts) {
  const edit = fc.tuple(fc.oneof(fc.nat(46), fc.constantFrom(0, 99)), fc.nat(1), noise);
  const apply = (text, [at, cut, put]) => text.slice(0, at) + put + text.slice(at + cut);
  const edited = fc.tuple(texts, fc.array(edit, { maxLength: 3 }));
  return edited.map(([text, edits]) => edits.reduce(apply, text).toWellFormed());
}

const spelled = fc
  .tuple(
    fc.oneof(
      bytesOf(16).map(hex),
      fc.uuid().map((id) => id.replaceAll('-', '')),
    ),
    fc.constantFrom(...FORMATS),
    fc.boolean(),
    fc.constantFrom('', '', '', '  ', '()', ...PAIRS),
  )
  .map(
    ([digits, format, upper, [open = '', close = '']]) =>
      open + spell(digits, format, upper) + close,
  );
const rules = fc.record(
  {
    format: fc.constantFrom(undefined, undefined, ...FORMATS),
    lenient: fc.boolean(),
    strict: fc.boolean(),
    version: fc.constantFrom(undefined, undefined, 4),
  },
  { requiredKeys: [] },
);

test('the single parser agrees with the model, on strings and on bytes', () => {
  fc.assert(
    fc.property(mutated(spelled), rules, (text, options) => {
      const expected = model(text, options);
      for (const input of [text, Buffer.from(text)]) {
        expect(outcome(() => Uuid.parse(input, options).simple()).digits).toBe(expected);
        expect(Uuid.tryParse(input, options)?.simple()).toBe(expected);
      }
      expect(Uuid.tryParse(text)?.simple()).toBe(model(text, {}));
    }),
  );
});

test('the bulk parser gives what the single one gives for each line, errors too', () => {
  const line = fc
    .oneof(spelled, mutated(spelled), fc.constantFrom('', ' '))
    .filter((text) => !/[\r\n]/.test(text));
  fc.assert(
    fc.property(fc.array(line, { maxLength: 4 }), rules, (lines, options) => {
      const present = lines.filter((text) => text.trim() !== '');
      const singly = () => present.map((text) => Uuid.parse(text, options).simple()).join('');
      const file = Buffer.from(`\ufeff${lines.join('\r\n')}\r\n`);
      expect(outcome(() => hex(UuidArray.parse(file, options).bytes))).toEqual(outcome(singly));
    }),
  );
});

test('any bytes are ids or a UuidError', () => {
  fc.assert(
    fc.property(fc.uint8Array({ maxLength: 120, size: 'max' }), rules, (bytes, options) => {
      const { digits = '' } = outcome(() => hex(UuidArray.parse(bytes, options).bytes));
      expect(digits.length).toBeLessThanOrEqual(bytes.length);
    }),
  );
});

test.each([
  ['base64url', toBase64Url, fromBase64Url, (text) => text],
  ['base32', toBase32, fromBase32, (text) => text.toUpperCase()],
  ['base58', toBase58, fromBase58, (text) => text],
])('%s takes no text but the one it would write', (_, encode, decode, canonical) => {
  fc.assert(
    fc.property(mutated(bytesOf(16).map(encode)), (text) => {
      expect([undefined, canonical(text)]).toContain(outcome(() => encode(decode(text))).digits);
    }),
  );
});
