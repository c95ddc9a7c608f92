// What a search takes from an SQL dump, and what it says. test/databases has the real tools' dumps.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text as collect } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { CLI, runCli, runNode } from '../support/helpers';
import { ENCODED_AS } from '../support/texts';

const S = '0192f1c4-7b3a-7d21-9c55-3e8a41f6b0d7';
const H = '0192f1c47b3a7d219c553e8a41f6b0d7';
const GUID = 'c4f192013a7b217d9c553e8a41f6b0d7';
const MD5 = 'd41d8cd98f00b204e9800998ecf8427e';
const TO_GUID = ['convert', '--inline', '--from', 'rfc', '--to', 'guid'];
const MARIADB = '/*M!999999\\- enable the sandbox mode */ \n';
const POSTGRES = '--\n-- PostgreSQL database dump\n--\n\n\\restrict abc\n';
const rows = (id) => `(0x${id},X'${id}','\\x${id}','${MD5}','0x${MD5}',0.${'1'.repeat(32)});\n`;

test.each([
  MARIADB,
  '/*!999999\\- enable the sandbox mode */ \n',
  '-- MySQL dump 10.13  Distrib 8.4.0, for Linux (x86_64)\n--\n',
  'mysqldump: [Warning] Using a password on the command line interface can be insecure.\n-- MySQL dump 10.13\n',
  '\n/*!40101 SET @OLD_CHARACTER_SET_CLIENT=@@CHARACTER_SET_CLIENT */;\n',
  'INSERT INTO `t` VALUES ',
  POSTGRES,
  '--\n-- PostgreSQL database cluster dump\n--\n',
  '\\restrict abc\n',
  'PRAGMA foreign_keys=OFF;\nBEGIN TRANSACTION;\n',
  '/* WARNING: Script requires that SQLITE_DBCONFIG_DEFENSIVE be disabled */\n',
  'INSERT INTO t VALUES',
  'INSERT INTO t(rowid,id) VALUES',
])('after %j, only byte literals are ids', (opening) => {
  expect(runCli(TO_GUID, opening + rows(H))).toMatchObject({
    status: 0,
    stdout: opening + rows(GUID),
    stderr: 'uuidsmith: converted 3 byte literals, and left 3 other runs of 32 hex digits\n',
  });
});

test.each([
  ...Object.entries(ENCODED_AS).filter(([name]) => name !== 'a code page'),
  ['gzip', (text) => Buffer.from(text), gzipSync],
])('a long dump with a byte-order mark and CRLF, in %s', (_, encode, pack = (bytes) => bytes) => {
  const saved = (id) =>
    encode(`\ufeff${POSTGRES}${rows(id).repeat(5000)}`.replaceAll('\n', '\r\n'));
  const { stdout, stderr } = runNode([CLI, ...TO_GUID], {
    input: pack(saved(H)),
    encoding: 'buffer',
  });
  expect(stdout.equals(saved(GUID))).toBe(true);
  expect(String(stderr)).toMatch(/converted 15000 byte literals, and left 15000 other/);
});

test('a dump that arrives a byte at a time is refused before any output', async () => {
  const child = spawn(process.execPath, [CLI, 'convert', '--inline', '--to', 'rfc']);
  const result = Promise.all([collect(child.stdout), collect(child.stderr), once(child, 'exit')]);
  child.stdin.on('error', () => {});
  await sleep(300);
  for (const byte of ENCODED_AS['UTF-16LE'](`\ufeff${POSTGRES}'${S}'\n`)) {
    child.stdin.write(Buffer.of(byte));
    await sleep(1);
  }
  child.stdin.end();
  expect(await result).toEqual(['', expect.stringMatching(/recipe.*databases\.md/), [1, null]]);
});

test('from any text to a layout is refused, and to text is not', () => {
  const dump = `${MARIADB}('${S}','${H}');\n`;
  const inline = (...flags) => runCli(['convert', '--inline', ...flags], dump);
  expect(inline('--from', 'simple', '--to', 'guid')).toMatchObject({ status: 1, stdout: '' });
  expect(inline('--to', 'simple').stdout).toBe(dump.replace(S, H));
  expect(inline('--from', 'simple').stdout).toBe(dump.replace(H, S));
});

test.each([
  [MARIADB, true],
  [POSTGRES, false],
])('without a literal after %j, nothing changes', (opening, namesFlag) => {
  const dump = `${opening}('${MD5}');\n`;
  const { status, stdout, stderr } = runCli(TO_GUID, dump);
  expect([status, stdout, stderr.includes('--hex-blob')]).toEqual([0, dump, namesFlag]);
  expect(stderr).toMatch(/found no ids.*left 1 other run /);
});

test.each([`\t0x${MD5}\t`, `\n0x${MD5}\n`, `'tx 0x${MD5}'`, `'a 0x${MD5} b'`, `'/0x${MD5},1'`])(
  'in a dump, %j is text',
  (text) => {
    const dump = (id) => `${POSTGRES}\\\\x${id}${text}`;
    expect(runCli(TO_GUID, dump(H)).stdout).toBe(dump(GUID));
  },
);

test('elsewhere, a prefix counts within quotes too', () => {
  expect(runCli(TO_GUID, `"0x${H}","${MD5}"\n`).stderr).toMatch(/1 byte literal and 1 bare run/);
});

test('find takes the same ids', () => {
  expect(runCli(['find', '--from', 'guid'], MARIADB + rows(GUID)).stdout).toBe(`${S}\n`.repeat(3));
});

test.each(['', '-- notes\n', `log\n${POSTGRES}`, 'INSERT INTO t VALUES '])(
  'after %j it is no dump, and both kinds are converted and counted',
  (opening) => {
    expect(runCli(TO_GUID, `${opening}(0x${H},${H},${H})`)).toMatchObject({
      stdout: `${opening}(0x${GUID},${GUID},${GUID})`,
      stderr: expect.stringMatching(/converted 1 byte literal and 2 bare runs/),
    });
  },
);

test.each(['UTF-8', 'UTF-16LE', 'UTF-16BE'])('ids within hex groups are counted in %s', (name) => {
  const input = ENCODED_AS[name](`1712345678901${S}.jpg ${S} ${S}0\n`.repeat(9000));
  for (const args of [['find'], ['convert', '--inline']]) {
    expect(runCli(args, input).stderr).toMatch(/^uuidsmith: passed over 18000 texts .*\n$/);
  }
});

test('longer sums are not counted', () => {
  expect(runCli(['find', '--from', 'rfc'], `${H} ${MD5}${MD5}`).stderr).toBe('');
});
