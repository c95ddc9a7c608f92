import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  CLI,
  hyphenate,
  LAYOUTS,
  linesOf,
  runCli,
  runNode,
  SAMPLE,
  temporaryFolder,
} from '../support/helpers';
import { ENCODED_AS, HYPHENATED_ID, textsWithIds } from '../support/texts';
import vectors from '../support/vectors.json';

const DIGITS = SAMPLE.replaceAll('-', '');
const SIMPLE_ID = /(?<![\da-f])[\da-f]{32}(?![\da-f])/gi;
// Many reads long, and partly without the line ends and NULs that choose other paths.
const mixed = fc.sample(textsWithIds, 1500).join('');
const text = mixed + mixed.replace(/[\n\0]/g, ' ');

function outputFor(args, bytes) {
  const file = join(temporaryFolder(), 'text');
  writeFileSync(file, bytes);
  return runNode([CLI, ...args, file], { encoding: 'latin1' }).stdout;
}

test.each(Object.keys(ENCODED_AS))(
  'find and --inline follow a regular expression in %s',
  (name) => {
    const encode = ENCODED_AS[name];
    const lower = text.toLowerCase();
    expect(outputFor(['find'], encode(text))).toBe(linesOf(lower.match(HYPHENATED_ID)));
    expect(outputFor(['find', '--from', 'simple', '--to', 'simple'], encode(text))).toBe(
      linesOf(lower.match(SIMPLE_ID)),
    );
    // The last byte is half a character.
    const saved = (each) => Buffer.concat([encode(`${each} `), Buffer.of(0x41)]);
    const replaced = text.replace(HYPHENATED_ID, (id) => `urn:uuid:${id.toLowerCase()}`);
    const output = outputFor(['convert', '--inline', '--to', 'urn'], saved(text));
    expect(output === saved(replaced).toString('latin1')).toBe(true);
  },
);

const MARKED = [
  ['(0x@,0X@)', '(@,@)'],
  ['\\x@,"\\\\x@"', '@,"@"'],
  ["(X'@', x'@')", "('@', '@')"],
  ["max'@' 10x@ X'@.", "max'@' 10x@ X'@."],
];

test.each(['UTF-8', 'UTF-16LE', 'UTF-16BE'])('--inline takes marks of bytes away in %s', (name) => {
  const [before, after] = [DIGITS, SAMPLE].map((id, side) => {
    const line = MARKED.map((pair) => pair[side].replaceAll('@', id)).join(' ');
    return ENCODED_AS[name](`${line} ${SAMPLE} ${DIGITS}0 `.repeat(5000));
  });
  const output = outputFor(['convert', '--inline', '--from', 'rfc'], before);
  expect(output === after.toString('latin1')).toBe(true);
});

test.each(LAYOUTS)('ids in text, to and from %s as published', (layout) => {
  const [ids, stored] = ['uuid', layout].map((key) => vectors.layouts.map((each) => each[key]));
  expect(runCli(['find', '--from', layout], stored.join()).stdout).toBe(linesOf(ids));
  expect(runCli(['convert', '--inline', '--from', layout], stored.join()).stdout).toBe(ids.join());
  expect(runCli(['convert', '--inline', '--to', layout], ids.join()).stdout).toBe(stored.join());
});

test('--inline writes every form', () => {
  const row = `1,017f22e2-79b0-7cc3-98c4-dc0c0c07398f,,${SAMPLE}\r\n`;
  const inline = (...flags) => runCli(['convert', '--inline', ...flags], row).stdout;
  expect(inline('--to', 'time')).toBe('1,2022-02-22T19:22:22.000Z,,\r\n');
  expect(inline('--upper')).toBe(row.toUpperCase());
  expect(inline('--to', 'base64')).toContain(
    `,,${Buffer.from(DIGITS, 'hex').toString('base64')}\r`,
  );
});

test('text that arrives a byte at a time', async () => {
  const child = spawn(process.execPath, [CLI, 'convert', '--inline', '--from', 'simple']);
  const output = buffer(child.stdout);
  const encode = ENCODED_AS['UTF-16LE'];
  await sleep(300);
  for (const byte of encode(`X'${DIGITS}'\n0x${DIGITS} ${DIGITS}a`)) {
    child.stdin.write(Buffer.of(byte));
    await sleep(1);
  }
  child.stdin.end();
  expect(await output).toEqual(encode(`'${SAMPLE}'\n${hyphenate(DIGITS)} ${DIGITS}a`));
});

test('find gives the ids of a live log as each line ends', async () => {
  const child = spawn(process.execPath, [CLI, 'find'], { timeout: 30_000 });
  child.stdin.write(`GET /orders/${SAMPLE}\n`);
  expect(String(await once(child.stdout, 'data'))).toBe(`${SAMPLE}\n`);
  child.stdin.end();
  expect(await once(child, 'exit')).toEqual([0, null]);
});

test('standard input that does not wait for its writer is read too', async () => {
  // Node makes a pipe non-blocking when it first opens it as a stream.
  const child = spawn(process.execPath, [
    '--import',
    'data:text/javascript,process.stdin',
    CLI,
    'find',
  ]);
  child.stdin.write(SAMPLE.slice(0, 9));
  await sleep(500);
  child.stdin.end(SAMPLE.slice(9));
  expect(String(await buffer(child.stdout))).toBe(`${SAMPLE}\n`);
});

test('a short form cannot be looked for', () => {
  expect(runCli(['find', '--from', 'base58'], '')).toMatchObject({ status: 2, stdout: '' });
});
