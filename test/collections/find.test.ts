import fc from 'fast-check';
import { UuidArray } from 'uuidsmith';
import { expect, test } from 'vitest';
import { idsIn, textsWithEscapes } from '../support/found';
import { SAMPLE } from '../support/helpers';
import { ENCODED_AS } from '../support/texts';

const found = (text) => UuidArray.find(text).toStrings();

test('it finds what a regular expression finds, in a string and in any encoding', () => {
  fc.assert(
    fc.property(textsWithEscapes, (text) => {
      for (const input of [text, ...Object.values(ENCODED_AS).map((encode) => encode(text))]) {
        expect(found(input)).toEqual(idsIn(text));
      }
    }),
    { numRuns: 2000 },
  );
});

test.each(Object.keys(ENCODED_AS))('no id in %s is lost or made where a piece ends', (encoding) => {
  const encode = ENCODED_AS[encoding];
  const padding = encode(' ').length;
  const ending = encode(`a${SAMPLE} ${SAMPLE} ${SAMPLE}a`);
  for (let short = 0; short < 1500; short += 1 + (short % 7)) {
    const spaces = Buffer.alloc(2 ** 17 - short * padding, encode(' '));
    expect(found(Buffer.concat([spaces, ending]))).toEqual([SAMPLE]);
  }
});

test.each([
  ...['next=%2Forders%2F@', '%252F@', '%20@%20', '\\u0022@', '\\x22@', '#012@', '\\012@', '\\f@'],
  ...['id=3D@', 'cache@', '@backup', 'x0@', '@0x'],
])('%s holds an id', (text) => {
  expect(found(text.replace('@', SAMPLE))).toEqual([SAMPLE]);
});

test.each(['f@', '@0', 'face@', '@added', '%2@', '%2F0@', '#12@', '2F@', 'cache@0', '@@'])(
  '%s is a longer hex group',
  (text) => expect(found(text.replaceAll('@', SAMPLE))).toEqual([]),
);

test.each(['UTF-8', 'UTF-32LE'])('a long word in %s is seen whole where a piece ends', (name) => {
  const encode = ENCODED_AS[name];
  const [near, far] = ['0'.repeat(255), '0'.repeat(256)];
  const ending = encode(`x${near}${SAMPLE}${near}x x${far}${SAMPLE} ${SAMPLE}${far}x`);
  for (let short = 0; short < 4000; short += 44) {
    const spaces = Buffer.alloc(2 ** 17 - short, encode(' '));
    expect(found(Buffer.concat([spaces, ending]))).toEqual([SAMPLE]);
  }
});

test('the first bytes do not decide the encoding', () => {
  expect(found(Buffer.from(`x\0${SAMPLE}`))).toEqual([SAMPLE]);
  const appended = [Buffer.from(`${SAMPLE}\r\n`), Buffer.from(`\ufeff${SAMPLE}`, 'utf16le')];
  expect(found(Buffer.concat(appended))).toEqual([SAMPLE, SAMPLE]);
});

test('it takes a long text of nothing but ids, shared memory, and only text', () => {
  expect(UuidArray.find(`${SAMPLE}-`.repeat(50_000)).length).toBe(50_000);
  expect(found(Buffer.from(new SharedArrayBuffer(36)).fill(SAMPLE))).toEqual([SAMPLE]);
  expect(found('')).toEqual([]);
  expect(() => UuidArray.find(1)).toThrow(/text must be a string or a Uint8Array/);
});
