import { UuidArray } from 'uuidsmith';
import { expect, test } from 'vitest';
import { SAVED_AS } from '../support/files';
import {
  detached,
  expectCode,
  FORMATS,
  hex,
  linesOf,
  SAMPLE,
  sampleDigits,
  spell,
} from '../support/helpers';

const digits = sampleDigits(1000);
const text = linesOf(digits.map((each, i) => spell(each, FORMATS[i % 4])));
const parsed = (lines, options?) => hex(UuidArray.parse(lines, options).bytes);

test.each(Object.keys(SAVED_AS))('a file saved with %s gives the same ids', (way) => {
  const file = SAVED_AS[way](text);
  expect(parsed(file)).toBe(digits.join(''));
  expect(UuidArray.parse(file).bytes.buffer.byteLength).toBe(16_000);
  if (!way.startsWith('UTF-16')) expect(parsed(file.toString())).toBe(digits.join(''));
});

test('a lone CR ends a line too, and lines may differ in length', () => {
  const many = sampleDigits(20_000);
  const lines = many.map((each, i) => spell(each, i === 0 ? 'urn' : 'simple'));
  // At one of these lengths, the lines seem to be all as long as the first.
  for (let blanks = 0; blanks < 46; blanks += 3) {
    expect(parsed(lines.join('\r') + '\r'.repeat(blanks))).toBe(many.join(''));
  }
  expectCode(() => parsed(`${SAMPLE}\r\r\n\n\rid`), 'ERR_UUID_LENGTH', { line: 5 });
});

test.each(['', '\n', '\ufeff', ' \r\n\t'])('%j has no ids', (empty) => {
  expect([parsed(empty), parsed(Buffer.from(empty))]).toEqual(['', '']);
});

test('lenient lines can stand anywhere among clean ones', () => {
  const lines = digits.map((each, i) => (i % 300 === 7 ? ` "0x${each}" ` : each));
  expect(parsed(linesOf(lines), { lenient: true })).toBe(digits.join(''));
  expectCode(() => parsed(linesOf(lines)), 'ERR_UUID_FORMAT', { line: 8, index: 0 });
});

test.each([
  ['id', {}, 'ERR_UUID_LENGTH'],
  [SAMPLE + SAMPLE, { lenient: true }, 'ERR_UUID_LENGTH'],
  [`"${SAMPLE}"${' '.repeat(219)}`, { lenient: true }, 'ERR_UUID_LENGTH'],
  ['NULL', { lenient: true }, 'ERR_UUID_FORMAT'],
  [`| ${SAMPLE} |`, { lenient: true }, 'ERR_UUID_FORMAT'],
  ['0'.repeat(5000), {}, 'ERR_UUID_LENGTH'],
  [SAMPLE.replace('0', '\u0130'), {}, 'ERR_UUID_FORMAT'],
  [`{${SAMPLE}}`, { format: 'hyphenated' }, 'ERR_UUID_LENGTH'],
  ['0'.repeat(32), { strict: true }, 'ERR_UUID_NIL'],
  [SAMPLE.replace('-9', '-1'), { strict: true }, 'ERR_UUID_VARIANT'],
  [SAMPLE.replace('-4', '-7'), { version: 4 }, 'ERR_UUID_VERSION'],
])('bad line %# is reported with its number and cause', (bad, options, code) => {
  const file = `${`${SAMPLE}\n\n`.repeat(400)}${bad}\n${SAMPLE}\n`;
  for (const input of [file, SAVED_AS.CRLF(file), SAVED_AS['UTF-16 from PowerShell'](file)]) {
    const error = expectCode(() => parsed(input, options), code, { line: 801 });
    expect(error.message).toMatch(/^line 801: expected .* found /);
  }
});

test('a file that was cut short is an error', () => {
  expectCode(() => parsed(`${SAMPLE}\n${SAMPLE.slice(0, -1)}`), 'ERR_UUID_LENGTH', { line: 2 });
  const halfCharacter = Buffer.from(`${SAMPLE}\n6`, 'utf16le').subarray(0, -1);
  expectCode(() => parsed(halfCharacter), 'ERR_UUID_LENGTH', { line: 2 });
  expectCode(() => parsed(detached()), 'ERR_UUID_LENGTH');
});

test('text in shared memory is read too', () => {
  const shared = Buffer.from(new SharedArrayBuffer(text.length));
  shared.write(text);
  expect(parsed(shared)).toBe(digits.join(''));
});
