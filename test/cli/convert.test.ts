import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { text as collect } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { ALPHABETS, toBase32, toBase58 } from 'uuidsmith/interop';
import { expect, test } from 'vitest';
import { SAVED_AS } from '../support/files';
import {
  CLI,
  FORMATS,
  hyphenate,
  LAYOUTS,
  linesOf,
  runCli,
  SAMPLE,
  sampleDigits,
  spell,
  temporaryFolder,
  unhex,
} from '../support/helpers';
import vectors from '../support/vectors.json';

// Enough for many reads, so that lines and characters straddle their edges.
const digits = sampleDigits(10_000);
const hyphenated = linesOf(digits.map(hyphenate));

test.each(FORMATS)('to and from %s', (format) => {
  const text = linesOf(digits.map((each) => spell(each, format)));
  expect(runCli(['convert', '--to', format], hyphenated).stdout).toBe(text);
  expect(runCli(['convert', '-', '--from', format], text).stdout).toBe(hyphenated);
});

test.each([...LAYOUTS, 'base64url'])('to and from %s, as published', (form) => {
  const [ids, stored] = ['uuid', form].map((key) => vectors.layouts.map((vector) => vector[key]));
  expect(runCli(['convert', '--to', form], linesOf(ids)).stdout).toBe(linesOf(stored));
  const saved = SAVED_AS['UTF-16 from PowerShell'](linesOf(stored.map((each) => ` "${each}"\n`)));
  expect(runCli(['convert', '--from', form], saved).stdout).toBe(linesOf(ids));
});

test.each([
  ['guid', 'base64'],
  ['mysql-swapped', 'base64url'],
])('to and from %s:%s', (layout, encoding) => {
  const ids = linesOf(vectors.layouts.map(({ uuid }) => uuid));
  const text = linesOf(vectors.layouts.map((vector) => unhex(vector[layout]).toString(encoding)));
  expect(runCli(['convert', '--to', `${layout}:${encoding}`], ids).stdout).toBe(text);
  expect(runCli(['convert', '--from', `${layout}:${encoding}`], text).stdout).toBe(ids);
});

test('from one encoding to another', () => {
  const [base32, base58] = [toBase32, toBase58].map((encode) => linesOf(digits.map(encode)));
  expect(runCli(['convert', '--from', 'base32', '--to', 'base58'], base32).stdout).toBe(base58);
  expect(runCli(['convert', '--from', 'base58', '--to', 'base32'], base58).stdout).toBe(base32);
});

function inAlphabet(alphabet, width) {
  const base = BigInt(alphabet.length);
  const digit = (each, place) =>
    alphabet[Number((BigInt(`0x${each}`) / base ** BigInt(place)) % base)];
  return (each) => Array.from({ length: width }, (_, i) => digit(each, width - 1 - i)).join('');
}

test.each([
  ['base64', (each) => unhex(each).toString('base64')],
  ['base58-flickr', inAlphabet(ALPHABETS.base58Flickr, 22)],
  ['base62', inAlphabet(ALPHABETS.base62, 22)],
  ['base36', (each) => BigInt(`0x${each}`).toString(36).padStart(25, '0')],
])('to and from %s', (form, encode) => {
  const all = [...digits, '0'.repeat(32), 'f'.repeat(32)];
  const [ids, text] = [all.map(hyphenate), all.map(encode)].map(linesOf);
  expect(runCli(['convert', '--to', form], ids).stdout).toBe(text);
  expect(runCli(['convert', '--from', form], text)).toMatchObject({ stdout: ids, stderr: '' });
});

test('--to time gives ISO 8601, or an empty line', () => {
  const millis = [0, 2 ** 48 - 1, 253_402_300_799_999, 253_402_300_800_000].concat(
    digits.map((each, i) => Number.parseInt(each.slice(0, 11 + (i % 2)), 16)),
  );
  const rows = [
    ['c232ab00-9414-11ec-b3c8-9f6bdeced846', '2022-02-22T19:22:22.000Z'],
    ['1ec9414c-232a-6b0c-b3c8-9f6bdeced846', '2022-02-22T19:22:22.0000012Z'],
    ['00000000-0000-1000-8000-000000000000', '1582-10-15T00:00:00.000Z'],
    [SAMPLE, ''],
    ...millis.map((each) => [
      `${each.toString(16).padStart(12, '0')}70008000000000000000`,
      new Date(each).toISOString(),
    ]),
  ];
  const [ids, times] = [0, 1].map((column) => linesOf(rows.map((row) => row[column])));
  expect(runCli(['convert', '--to', 'time'], ids).stdout).toBe(times);
});

test.each(['convert', 'find'])('%s sorts, with or without repeats', (command) => {
  const ids = digits.map(hyphenate);
  const twice = linesOf([...ids, ...ids].sort());
  expect(runCli([command, '--sort'], hyphenated.repeat(2)).stdout).toBe(twice);
  expect(runCli([command, '--unique'], hyphenated.repeat(2)).stdout).toBe(linesOf(ids.sort()));
  expect(runCli([command, '--unique'], '')).toMatchObject({ status: 0, stdout: '' });
});

test.each(['\r', '\r\n'])('lines are counted right where a read ends within %j', (end) => {
  const file = join(temporaryFolder(), 'ids.txt');
  writeFileSync(file, `\n${end.repeat(200_000)}${SAMPLE}${end}oops`);
  expect(runCli(['convert', file]).stderr).toMatch(/line 200003: /);
});

test.each(Object.keys(SAVED_AS))('a file saved with %s gives the same lines', (way) => {
  const file = join(temporaryFolder(), 'ids.txt');
  writeFileSync(file, SAVED_AS[way](hyphenated));
  expect(runCli(['convert', file])).toMatchObject({ status: 0, stdout: hyphenated, stderr: '' });
});

test('padding and quotes are taken', () => {
  const quoted = linesOf(digits.map((each) => `  "${hyphenate(each)}"\t`));
  expect(runCli(['convert'], quoted).stdout).toBe(hyphenated);
  expect(runCli(['convert', '--from', 'hyphenated', '--upper'], quoted).stdout).toBe(
    hyphenated.toUpperCase(),
  );
});

test('UTF-16 that arrives a byte at a time', async () => {
  const child = spawn(process.execPath, [CLI, 'convert']);
  await sleep(300);
  for (const byte of SAVED_AS['UTF-16 from PowerShell'](`${SAMPLE}\n`)) {
    child.stdin.write(Buffer.of(byte));
    await sleep(2);
  }
  child.stdin.end();
  expect(await collect(child.stdout)).toBe(`${SAMPLE}\n`);
});

test('a bad line stops it, after every id before that line', () => {
  expect(runCli(['convert'], `${hyphenated}\noops\n${hyphenated}`)).toMatchObject({
    status: 1,
    stdout: hyphenated,
    stderr: expect.stringMatching(/^uuidsmith: line 10002: expected .*"oops"\n$/),
  });
});

test.each([
  [1, [], 'oops\n', /line 1: .*"oops"/],
  [1, ['--from', 'simple'], `${SAMPLE}\n`, /line 1: .*32 characters/],
  [1, [], '0'.repeat(60_000), /line 1: .*one id a line/],
  [1, ['no-such-file'], '', /cannot read no-such-file: ENOENT/],
  [1, ['test'], '', /cannot read test: EISDIR/],
  [2, ['--to', 'morse'], '', /--to must be one of/],
  [1, ['--from', 'base58'], '\n\nid', /line 3: expected 22 base58/],
  [2, ['--to', 'base58', '--upper'], '', /--upper/],
  [2, ['--to', 'time', '--upper'], '', /--upper/],
  [2, ['--from', 'time'], '', /--from must be one of/],
  [2, ['--inline', '--sort'], '', /--inline keeps/],
  [2, ['--inline', '--from', 'base62'], '', /cannot be told from words/],
  [1, ['--sort'], `${SAMPLE}\noops\n`, /line 2: /],
  [1, ['--from', 'base62'], 'z'.repeat(22), /line 1: .*within 128 bits/],
  [2, ['--inline', 'a', 'b'], '', /one FILE/],
  [2, ['--quote'], '', /--quote is for --inline/],
  [2, ['--to', 'guid:base58'], '', /--to must be one of/],
])('exits %i for %j', (status, args, input, cause) => {
  const stderr = expect.stringMatching(cause);
  expect(runCli(['convert', ...args], input)).toMatchObject({ status, stdout: '', stderr });
});

test('it reads no further than its reader does, and ends quietly when that leaves', async () => {
  const child = spawn(process.execPath, [CLI, 'convert'], { timeout: 30_000 });
  child.stdin.on('error', () => {});
  let isAllTaken = false;
  child.stdin.write(hyphenated.repeat(50), () => {
    isAllTaken = true;
  });
  await once(child.stdout, 'readable');
  await sleep(500);
  expect(isAllTaken).toBe(false);
  child.stdout.destroy();
  expect(await Promise.all([collect(child.stderr), once(child, 'exit')])).toEqual(['', [0, null]]);
});
