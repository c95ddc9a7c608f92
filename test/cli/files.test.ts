// Several files, gzip, and files that are not text.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { text as collect } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import {
  CLI,
  hyphenate,
  linesOf,
  runCli,
  runNode,
  SAMPLE,
  sampleDigits,
  temporaryFolder,
} from '../support/helpers';

const ids = linesOf(sampleDigits(20_000).map(hyphenate));
const packed = gzipSync(ids);

function runOn(files, ...args) {
  const cwd = temporaryFolder();
  for (const [name, bytes] of Object.entries(files)) writeFileSync(join(cwd, name), bytes);
  return runNode([CLI, ...args, ...Object.keys(files)], { cwd });
}

test.each(['find', 'convert'])('%s reads several files in turn, each by itself', (command) => {
  const files = { a: `id\n${SAMPLE}`, b: packed, c: Buffer.from(`ref\n${SAMPLE}`, 'utf16le') };
  expect(runOn(files, command)).toMatchObject({
    status: 0,
    stdout: `${SAMPLE}\n${ids}${SAMPLE}\n`,
  });
  expect(runOn({ a: SAMPLE, b: SAMPLE }, command, '--unique').stdout).toBe(`${SAMPLE}\n`);
});

test('an error names its file, and the line within it', () => {
  expect(runOn({ a: `${SAMPLE}\n`, b: `${SAMPLE}\noops\n` }, 'convert')).toMatchObject({
    status: 1,
    stdout: linesOf([SAMPLE, SAMPLE]),
    stderr: expect.stringMatching(/^uuidsmith: b: line 2: /),
  });
});

test('--inline writes gzip as plain text, with all its members and without padding', () => {
  const input = Buffer.concat([packed, gzipSync(''), packed, Buffer.alloc(300_000)]);
  expect(runCli(['convert', '--inline'], input)).toMatchObject({ status: 0, stdout: ids + ids });
});

test('gzip after text is not read, and standard error says so', () => {
  expect(runOn({ both: Buffer.concat([Buffer.from(SAMPLE), packed]) }, 'find')).toMatchObject({
    status: 0,
    stdout: `${SAMPLE}\n`,
    stderr: expect.stringMatching(/^uuidsmith: both has gzip data within its text.*\n$/),
  });
});

test('gzip that arrives a byte at a time', async () => {
  const child = spawn(process.execPath, [CLI, 'find']);
  await sleep(300);
  for (const byte of Buffer.concat([gzipSync(SAMPLE.slice(0, 9)), gzipSync(SAMPLE.slice(9))])) {
    child.stdin.write(Buffer.of(byte));
    await sleep(1);
  }
  child.stdin.end();
  expect(await Promise.all([collect(child.stdout), once(child, 'exit')])).toEqual([
    `${SAMPLE}\n`,
    [0, null],
  ]);
});

test.each(
  Object.entries({
    'cut in its data': packed.subarray(0, 200_000),
    'cut in its checksum': packed.subarray(0, -5),
    'cut in its header': packed.subarray(0, 2),
    changed: Buffer.from(packed).fill(7, 1000, 1001),
    'followed by text': Buffer.concat([packed, Buffer.from(SAMPLE)]),
    'followed by a hole and more': Buffer.concat([packed, Buffer.alloc(9), packed]),
  }),
)('gzip that is %s exits 1', (_, bytes) => {
  const stderr = expect.stringMatching(/^uuidsmith: cannot read log: .*gzip.*damaged.*\n$/);
  expect(runOn({ log: bytes }, 'find')).toMatchObject({ status: 1, stderr });
});

// The first bytes that each format's specification gives. test/databases has the real tools' files.
test.each([
  ['Parquet', 'PAR1\x15\x04', 'duckdb'],
  ['xlsx', 'PK\x03\x04\x14\0', 'CSV'],
  ['zstd', '\x28\xb5\x2f\xfd', 'zstd -dc'],
  ['xz', '\xfd7zXZ\0', 'xz -dc'],
  ['bzip2', 'BZh91AY&SY', 'bzip2 -dc'],
])('%s is refused before any output', (name, start, remedy) => {
  const stderr = expect.stringMatching(new RegExp(`${name}.*${remedy}`));
  const input = Buffer.from(`${start} ${SAMPLE}\n`, 'latin1');
  expect(runCli(['convert', '--inline'], input)).toMatchObject({ status: 1, stdout: '', stderr });
});

test('text is read whatever word it starts with, and with stray NUL bytes', () => {
  const starts = ['PAR1 up', 'PGDMP done', 'PK', 'SQLite format 3 ', '\0'.repeat(4096), 'x\0\0'];
  const files = Object.fromEntries(starts.map((start, i) => [i, `${start} ${SAMPLE}\n`]));
  expect(runOn(files, 'find')).toMatchObject({ status: 0, stdout: `${SAMPLE}\n`.repeat(6) });
});
