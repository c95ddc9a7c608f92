import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { text as collect } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { toBase32, toBase58 } from 'uuidsmith/interop';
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

test('from one encoding to another', () => {
  const [base32, base58] = [toBase32, toBase58].map((encode) => linesOf(digits.map(encode)));
  expect(runCli(['convert', '--from', 'base32', '--to', 'base58'], base32).stdout).toBe(base58);
  expect(runCli(['convert', '--from', 'base58', '--to', 'base32'], base58).stdout).toBe(base32);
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
  [1, [], `user_id\n${SAMPLE}\n`, /line 1: .*"user_id"/],
  [1, ['--from', 'simple'], `${SAMPLE}\n`, /line 1: .*32 characters/],
  [1, [], '0'.repeat(60_000), /line 1: .*one id a line/],
  [1, ['no-such-file'], '', /cannot read no-such-file: ENOENT/],
  [1, ['test'], '', /cannot read test: EISDIR/],
  [2, ['--to', 'morse'], '', /--to must be one of/],
  [1, ['--from', 'base58'], '\n\nid', /line 3: expected 22 base58/],
  [2, ['--to', 'base58', '--upper'], '', /--upper/],
  [2, ['a', 'b'], '', /one FILE/],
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
