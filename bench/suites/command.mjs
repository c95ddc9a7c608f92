// The command, from file to file. Needs GNU time, tr, sort, gzip and rg.
import { spawnSync } from 'node:child_process';
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { UuidArray } from 'uuidsmith';
import { check } from '../check.mjs';
import { DIGITS, hyphenate, inDigits, ORDERS, reordered } from '../data.mjs';
import { scaled } from '../quick.mjs';

/** @import { Figures } from '../suite.mjs' */

const COUNT = scaled(5e6);
const LOG_BYTES = scaled(200e6);
const LINE = 37;
const CLI = [process.execPath, fileURLToPath(new URL('../../dist/cli.js', import.meta.url))];
const PATTERN = [8, 4, 4, 4, 12].map((count) => `[0-9a-fA-F]{${count}}`).join('-');

/** The first id of the file, and its last. */
const HEX = 'f81d4fae7dec41d0a76500a0c91e6bf6';
const FIRST = hyphenate(HEX);
/** That id in every form but the hyphenated. @type {Record<string, string>} */
const FORMS = Object.fromEntries([
  ['simple', HEX],
  ['urn', `urn:uuid:${FIRST}`],
  ['braced', `{${FIRST}}`],
  ['base64', Buffer.from(HEX, 'hex').toString('base64')],
  ['base64url', Buffer.from(HEX, 'hex').toString('base64url')],
  ...Object.entries(DIGITS).map(([form, digits]) => [form, inDigits(HEX, digits)]),
  ...Object.entries(ORDERS).map(([form, order]) => [form, reordered(HEX, order)]),
]);

/** @type {(from: string, to: string) => string} */
const pair = (from, to) => `${from} to ${to}`;
/** @param {string} name */
const peak = (name) => `${name}, at its peak`;

/** @type {(form: string) => (output: Buffer) => boolean} */
const isInForm = (form) => (output) => {
  const line = `${FORMS[form]}\n`;
  const ends = `${output.subarray(0, line.length)}${output.subarray(-line.length)}`;
  // A line of base58 can be a digit or two short.
  return ends === line + line && output.length > COUNT * (line.length - 1);
};

/** Times programs on the files of a temporary folder. */
class Workshop {
  folder = mkdtempSync(join(tmpdir(), 'uuidsmith-'));
  /** @type {Figures} */
  figures = {};

  /** @type {(name: string, bytes: Uint8Array | string) => string} */
  file(name, bytes) {
    const path = join(this.folder, name);
    writeFileSync(path, bytes);
    return path;
  }

  /**
   * Records a program's milliseconds and peak megabytes. Gives the path of its output, or
   * `undefined` if this build's command does not know the arguments.
   * @param {string} name
   * @param {string[]} command
   * @param {(output: Buffer) => boolean} isRight
   * @param {{ input?: string, output?: string }} files
   */
  time(name, command, isRight, { input = '/dev/null', output = 'output' } = {}) {
    const path = join(this.folder, output);
    // Some file systems flush a file that was truncated, when it is closed.
    rmSync(path, { force: true });
    const files = [openSync(input, 'r'), openSync(path, 'wx')];
    const env = { ...process.env, LC_ALL: 'C' };
    const start = performance.now();
    const ran = spawnSync('time', ['-f', '%M', ...command], { env, stdio: [...files, 'pipe'] });
    const millis = performance.now() - start;
    for (const file of files) closeSync(file);
    if (ran.status === 2 && command[0] === CLI[0]) return undefined;
    if (ran.status !== 0) throw ran.error ?? new Error(`${name}: ${ran.stderr}`);
    try {
      check(readFileSync(path), isRight);
    } catch (cause) {
      throw new Error(name, { cause });
    }
    this.figures[name] = millis;
    this.figures[peak(name)] = (Number(`${ran.stderr}`) * 1024) / 1e6;
    return path;
  }
}

/**
 * Takes the ids to each form and back, then from the slowest to read to the slowest to write.
 * @type {(shop: Workshop, text: Buffer, file: string) => void}
 */
function timeConvert(shop, text, file) {
  /** @type {(from: string, to: string, source: string, isRight: (output: Buffer) => boolean) => string | undefined} */
  const convert = (from, to, source, isRight) =>
    shop.time(pair(from, to), [...CLI, 'convert', source, '--from', from, '--to', to], isRight, {
      output: source === file ? 'between' : 'output',
    });
  /** @param {string} form */
  const write = (form) => convert('hyphenated', form, file, isInForm(form));

  const known = Object.keys(FORMS).filter((form) => {
    const written = write(form);
    return written && convert(form, 'hyphenated', written, (output) => output.equals(text));
  });
  /** @type {(nameOf: (form: string) => string) => string} */
  const slowest = (nameOf) =>
    known.toSorted((a, b) => shop.figures[nameOf(b)] - shop.figures[nameOf(a)])[0];
  const from = slowest((form) => pair(form, 'hyphenated'));
  const to = slowest((form) => pair('hyphenated', form));
  convert(from, to, /** @type {string} */ (write(from)), isInForm(to));

  const timed = UuidArray.nowV7(COUNT);
  const millis = Buffer.from(timed.bytes.subarray(-16)).readUIntBE(0, 6);
  const last = `${new Date(millis).toISOString()}\n`;
  convert('hyphenated', 'time', shop.file('timed', timed.toText()), (output) => {
    return output.length === COUNT * last.length && `${output.subarray(-last.length)}` === last;
  });
}

/** @type {(shop: Workshop, text: Buffer) => void} */
function timeFind(shop, text) {
  const before = '2025-03-14T09:26:53.589Z INFO  api-7f9c4 GET /v1/orders/20481/items request_id=';
  const line = `${before}${FIRST} status=200 bytes=5120 agent="curl/8.5.0"\n`;
  const count = Math.floor(LOG_BYTES / line.length);
  const log = Buffer.alloc(count * line.length, line);
  for (let i = 0; i < count; i++) {
    text.copy(log, i * line.length + before.length, i * LINE, (i + 1) * LINE - 1);
  }
  const file = shop.file('log', log);
  /** @param {Buffer} output */
  const isRight = (output) => output.equals(text.subarray(0, count * LINE));
  shop.time('find, in a 200 MB log', [...CLI, 'find', file], isRight);
  shop.time('rg -o', ['rg', '--no-config', '-o', PATTERN, file], isRight);

  const packed = shop.file('log.gz', gzipSync(log, { level: 1 }));
  // A build that does not read gzip finds nothing.
  if (spawnSync(CLI[0], [CLI[1], 'find'], { input: gzipSync(line) }).stdout.length === 0) return;
  shop.time('find, in that log as gzip', [...CLI, 'find', packed], isRight);
  shop.time('rg -oz', ['rg', '--no-config', '-oz', PATTERN, packed], isRight);
}

/** @type {(shop: Workshop, file: string) => void} */
function timeSort(shop, file) {
  const path = shop.time('LC_ALL=C sort -u', ['sort', '-u', file], (output) => {
    return output.length === (COUNT - 1) * LINE && output.includes(FIRST);
  });
  const unique = readFileSync(/** @type {string} */ (path));
  shop.time('find --unique', [...CLI, 'find', file, '--unique'], (output) => output.equals(unique));

  const at = unique.indexOf(FIRST);
  const sorted = Buffer.concat([unique.subarray(0, at + LINE), unique.subarray(at)]);
  const sort = [...CLI, 'convert', '--sort'];
  if (!shop.time('convert --sort', [...sort, file], (output) => output.equals(sorted))) return;
  shop.time('one id', [...sort, shop.file('one', FIRST)], (output) => `${output}` === `${FIRST}\n`);
  const megabytes = shop.figures[peak('convert --sort')] - shop.figures[peak('one id')];
  shop.figures['convert --sort, for each id'] = (megabytes * 1e6) / COUNT;
}

function round() {
  const shop = new Workshop();
  try {
    const text = UuidArray.newV4(COUNT).toText();
    for (const at of [0, text.length - LINE]) text.write(FIRST, at);
    const file = shop.file('ids', text);
    shop.time('tr -d -', ['tr', '-d', '-'], isInForm('simple'), { input: file });
    timeConvert(shop, text, file);
    timeFind(shop, text);
    timeSort(shop, file);
    return shop.figures;
  } finally {
    rmSync(shop.folder, { recursive: true });
  }
}

const forms = Object.keys(FORMS);
const plainPairs = [
  ...forms.flatMap((form) => [pair('hyphenated', form), pair(form, 'hyphenated')]),
  pair('hyphenated', 'time'),
];
const allPairs = [...plainPairs, ...forms.flatMap((from) => forms.map((to) => pair(from, to)))];
const AGAINST_TR = { peer: 'tr -d -', atMostTimes: 2 };

/** @type {import('../suite.mjs').Suite} */
export default {
  unit: 'ms',
  rounds: 2,
  round,
  // biome-ignore format: a row on each line
  rows: [
    ...plainPairs.map((ours, i) => ({ ours, ...AGAINST_TR, detail: i > 0 })),
    { ours: 'convert, the slowest pair', worstOf: allPairs, ...AGAINST_TR },
    { ours: peak('convert'), worstOf: allPairs.map(peak), unit: 'MB', atMost: 100 },
    { ours: 'find, in a 200 MB log', peer: 'rg -o', atLeast: 3 },
    { ours: peak('find, in a 200 MB log'), unit: 'MB' },
    { ours: 'find, in that log as gzip', peer: 'rg -oz' },
    { ours: peak('find, in that log as gzip'), unit: 'MB' },
    { ours: 'find --unique', peer: 'LC_ALL=C sort -u', atLeast: 4 },
    { ours: peak('find --unique'), peer: peak('LC_ALL=C sort -u'), unit: 'MB' },
    { ours: peak('convert --sort'), unit: 'MB' },
    { ours: 'convert --sort, for each id', unit: 'B', atMost: 40 },
  ],
};
