import fc from 'fast-check';
import { UuidArray } from 'uuidsmith';
import { expect, test } from 'vitest';
import { SAMPLE } from '../support/helpers';
import { ENCODED_AS, HYPHENATED_ID, textsWithIds } from '../support/texts';

const found = (text) => UuidArray.find(text).toStrings();
const matched = (text) => text.toLowerCase().match(HYPHENATED_ID) ?? [];

test('it finds what a regular expression finds, in a string and in any encoding', () => {
  fc.assert(
    fc.property(textsWithIds, (text) => {
      for (const input of [text, ...Object.values(ENCODED_AS).map((encode) => encode(text))]) {
        expect(found(input)).toEqual(matched(text));
      }
    }),
    { numRuns: 2000 },
  );
});

test.each(Object.keys(ENCODED_AS))('no id in %s is lost or made where a piece ends', (encoding) => {
  const encode = ENCODED_AS[encoding];
  const padding = encode(' ').length;
  const ending = encode(`a${SAMPLE} ${SAMPLE} ${SAMPLE}a`);
  for (let short = 0; short < 300; short++) {
    const spaces = Buffer.alloc(2 ** 17 - short * padding, encode(' '));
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
