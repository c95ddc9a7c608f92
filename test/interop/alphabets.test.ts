import bs58 from 'bs58';
import fc from 'fast-check';
import { constants, createTranslator } from 'short-uuid';
import { Uuid } from 'uuidsmith';
import { ALPHABETS, createEncoding } from 'uuidsmith/interop';
import { expect, test } from 'vitest';
import { expectCode, runNode } from '../support/helpers';
import { idsWithLeadingZeros as ids } from '../support/ids';

const PRINTABLE = Array.from({ length: 94 }, (_, i) => String.fromCharCode(33 + i));
const alphabets = fc.shuffledSubarray(PRINTABLE, { minLength: 2 }).map((each) => each.join(''));
const examples = [[Uuid.nil()], [Uuid.max()]];

test('the alphabets are those of short-uuid', () => {
  expect(ALPHABETS).toMatchObject({
    base58Flickr: constants.flickrBase58,
    base36: constants.uuid25Base36,
    base62: PRINTABLE.join('').replace(/[\W_]/g, ''),
  });
});

test('padded text is that of short-uuid, in any alphabet', () => {
  const any = fc.oneof(fc.constantFrom(...Object.values(ALPHABETS)), alphabets);
  const property = fc.property(any, ids, (alphabet, id) => {
    const { encode, decode } = createEncoding(alphabet);
    const text = createTranslator(alphabet).fromUUID(`${id}`);
    expect([encode(id), decode(text)]).toEqual([text, id]);
  });
  fc.assert(property, { numRuns: 1000 });
});

test('unpadded text is that of bs58, and any shorter width is read', () => {
  const { encode, decode } = createEncoding(ALPHABETS.base58Bitcoin, { padded: false });
  const property = fc.property(ids, (id) => {
    const text = bs58.encode(id.asBytes());
    const widths = [text, text.padStart(22, '1'), text.replace(/^1+(?=.)/, '')];
    expect([encode(id), ...widths.map(decode)]).toEqual([text, id, id, id]);
  });
  fc.assert(property, { examples });
});

test('unpadded text in any base has a zero for each zero byte, then the number', () => {
  const property = fc.property(fc.integer({ min: 2, max: 36 }), ids, (base, id) => {
    const { encode, decode } = createEncoding(ALPHABETS.base36.slice(0, base), { padded: false });
    const zeros = '0'.repeat(id.simple().match(/^(00)*/)[0].length / 2);
    const text = zeros + (id.isNil() ? '' : id.asU128().toString(base));
    expect([encode(id), decode(text)]).toEqual([text, id]);
  });
  fc.assert(property);
});

test.each([true, false])('with padded: %s, junk and values past 128 bits are refused', (padded) => {
  for (let base = 3; base <= 36; base++) {
    const { decode } = createEncoding(ALPHABETS.base36.slice(0, base), { padded });
    const [max, over] = [-1n, 0n].map((step) => (2n ** 128n + step).toString(base));
    expect(decode(max).isMax()).toBe(true);
    expectCode(
      () => decode(over),
      over.length > max.length ? 'ERR_UUID_LENGTH' : 'ERR_UUID_FORMAT',
    );
    for (const wrong of ['', `0${max}`, '0'.repeat(1000)]) {
      expectCode(() => decode(wrong), 'ERR_UUID_LENGTH');
    }
    for (const junk of 'A \0\u0130') {
      expectCode(() => decode(`00${junk}${max.slice(3)}`), 'ERR_UUID_FORMAT', { index: 2 });
    }
  }
});

test('padded text has one width only', () => {
  expectCode(() => createEncoding(ALPHABETS.base62).decode('0'.repeat(21)), 'ERR_UUID_LENGTH');
});

test.each(['', 'a', 'aba', 'a b', 'ab\n', 'aé', `${PRINTABLE.join('')}!`, 58])(
  '%j is no alphabet',
  (alphabet) => {
    expect(() => createEncoding(alphabet)).toThrow(/^alphabet must be/);
  },
);

test('encodings stay right, and take little memory, however many are made', () => {
  const script = `
    const { Uuid } = require('uuidsmith');
    const { ALPHABETS, createEncoding, toBase58 } = require('uuidsmith/interop');
    const { base58Bitcoin, base62 } = ALPHABETS;
    const [one, before] = [Uuid.fromU128(1n), process.memoryUsage.rss()];
    let isRight = toBase58(one).endsWith('12');
    for (let i = 0; i < 50_000; i++) {
      // Half are equal, and the others differ in two characters and in where they start.
      const rest = base62.slice(i % 61) + base62.slice(0, i % 61);
      const alphabet = i % 2 ? base58Bitcoin : '!#$%&()*+,-./'[i % 13] + ':;<=>?@[]^_{|}~'[i % 15] + rest;
      isRight &&= createEncoding(alphabet).encode(one).endsWith(alphabet.slice(0, 2));
    }
    console.log(isRight, toBase58(one), process.memoryUsage.rss() - before < 50e6);`;
  expect(runNode(['-e', script]).stdout).toBe(`true ${'1'.repeat(21)}2 true\n`);
});
