import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { v3, v5, version } from 'uuid';
import { expect, test } from 'vitest';
import { version as release } from '../../package.json';
import { CLI, firstMisorder, runCli, SAMPLE } from '../support/helpers';

const linesOf = (...args) => runCli(args).stdout.split('\n').slice(0, -1);

test('the default is one version 4 id', () => {
  expect(linesOf().map((line) => version(line))).toEqual([4]);
});

test.each([1, 4, 6, 7])('v%i makes as many different ids as asked', (number) => {
  const lines = linesOf(`v${number}`, '-n', '40001');
  expect(new Set(lines).size).toBe(40_001);
  expect(new Set(lines.map((line) => version(line)))).toEqual(new Set([number]));
  if (number >= 6) expect(firstMisorder(lines)).toBe(-1);
});

test('options', () => {
  expect(linesOf('--format', 'urn', '--upper')[0]).toMatch(/^urn:uuid:[0-9A-F-]{36}$/);
  expect(runCli(['-n', '0'])).toMatchObject({ status: 0, stdout: '' });
  expect(linesOf('--version')).toEqual([release]);
  expect(linesOf('--help')[0]).toBe('Usage:');
});

test('--format takes any form', () => {
  const texts = linesOf('v7', '-n', '5000', '--format', 'base64url');
  expect(new Set(texts.map((each) => Buffer.from(each, 'base64url')[6] >> 4))).toEqual(
    new Set([7]),
  );
  expect(new Set(texts).size).toBe(5000);
  // RFC 9562, A.4, with its first three fields reversed.
  expect(linesOf('v5', 'www.example.com', 'dns', '--format', 'guid')).toEqual([
    '7d65d62e27e98b5695e12665a8aea6a2',
  ]);
});

test.each([
  ['v7', '--count'],
  ['v5', 'NAMESPACE'],
  ['inspect', '--json'],
  ['convert', '--quote'],
  ['find', '--unique'],
])('%s has help of its own', (command, word) => {
  const help = linesOf('help', command);
  expect(linesOf(command, '--help')).toEqual(help);
  expect(help.join('\n')).toContain(word);
  const examples = help.slice(help.indexOf('Examples:') + 1);
  expect(examples.length).toBeGreaterThan(1);
  for (const example of examples) expect(example).toMatch(`  uuidsmith ${command}`);
});

test('v3 and v5 take a namespace by name or as an id', () => {
  expect(linesOf('v3', 'né', 'dns')).toEqual([v3('né', v3.DNS)]);
  expect(linesOf('v5', '', 'URL')).toEqual([v5('', v5.URL)]);
  expect(linesOf('v5', '--', '-x', SAMPLE)).toEqual([v5('-x', SAMPLE)]);
});

test.each([
  [2, ['v9'], 'v9'],
  [2, ['constructor'], 'constructor'],
  [2, ['help', 'v9'], 'v9'],
  [2, ['--format', 'base58', '--upper'], '--upper'],
  [2, ['--colour'], '--colour'],
  [2, ['-n', '1.5'], '-n'],
  [2, ['-n', '-1'], '-n'],
  [2, ['--format', 'hex'], '--format'],
  [2, ['v4', 'extra'], 'no operands'],
  [2, ['v4', '--json'], '--json'],
  [2, ['v5', 'name'], 'NAMESPACE'],
  [2, ['inspect'], 'ID'],
  [1, ['v5', 'name', 'dsn'], 'NAMESPACE'],
  [1, ['inspect', SAMPLE, 'nonsense'], 'nonsense'],
])('exits %i for %j', (status, args, cause) => {
  const result = runCli(args);
  expect(result).toMatchObject({ status, stdout: '', stderr: expect.stringContaining(cause) });
  expect(result.stderr).not.toMatch(/^\s+at /m);
});

test('--help ends quietly without a reader', async () => {
  const child = spawn(process.execPath, [CLI, '--help']);
  child.stdout.destroy();
  expect(await Promise.all([text(child.stderr), once(child, 'exit')])).toEqual(['', [0, null]]);
});

test('it ends quietly when its reader leaves', async () => {
  const child = spawn(process.execPath, [CLI, 'v7', '-n', '100000000000'], { timeout: 30_000 });
  await once(child.stdout, 'data');
  child.stdout.destroy();
  expect(await Promise.all([text(child.stderr), once(child, 'exit')])).toEqual(['', [0, null]]);
});
