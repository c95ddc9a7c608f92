// The command, from file to file in the page cache. Needs GNU time, tr, sort, gzip and rg.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, openSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { UuidArray } from 'uuidsmith';
import { check } from '../check.mjs';
import { DIGITS, hyphenate, inDigits, ORDERS, reordered } from '../data.mjs';
import { scaled } from '../quick.mjs';
import { awaitTurn } from '../turns.mjs';

/** @typedef {() => { millis: number, megabytes: number }} Job */

const COUNT = scaled(5e6);
const LOG_BYTES = scaled(200e6);
const LINE = 37;
const CLI = [process.execPath, fileURLToPath(new URL('../../dist/cli.js', import.meta.url))];
const PATTERN = [8, 4, 4, 4, 12].map((count) => `[0-9a-fA-F]{${count}}`).join('-');

/** The first id of the file, and its last. */
const HEX = 'f81d4fae7dec41d0a76500a0c91e6bf6';
const FIRST = hyphenate(HEX);
/** That id in every form. @type {Record<string, string>} */
const FORMS = Object.fromEntries([
  ['hyphenated', FIRST],
  ['simple', HEX],
  ['urn', `urn:uuid:${FIRST}`],
  ['braced', `{${FIRST}}`],
  ['base64', Buffer.from(HEX, 'hex').toString('base64')],
  ['base64url', Buffer.from(HEX, 'hex').toString('base64url')],
  ...Object.entries(DIGITS).map(([form, digits]) => [form, inDigits(HEX, digits)]),
  ...Object.entries(ORDERS).map(([form, order]) => [form, reordered(HEX, order)]),
]);

function idLines() {
  const text = UuidArray.newV4(COUNT).toText();
  for (const at of [0, text.length - LINE]) text.write(FIRST, at);
  return text;
}

/**
 * Runs a program with a file of `bytes` as its input, and checks its output.
 * @type {(command: string[], bytes: Uint8Array | string, isRight: (output: Buffer) => boolean, name?: string) => ReturnType<Job>}
 */
function run(command, bytes, isRight, name = 'input') {
  const folder = mkdtempSync(join(tmpdir(), 'uuidsmith-'));
  try {
    const [input, output] = [join(folder, name), join(folder, 'output')];
    writeFileSync(input, bytes);
    const args = ['-f', '%M', ...command, ...(command[0] === 'tr' ? [] : [input])];
    const files = [openSync(input, 'r'), openSync(output, 'wx')];
    const env = { ...process.env, LC_ALL: 'C' };
    awaitTurn();
    const start = performance.now();
    const ran = spawnSync('time', args, { env, stdio: [...files, 'pipe'] });
    const millis = performance.now() - start;
    if (ran.status !== 0) throw ran.error ?? new Error(`${ran.stderr}`);
    // The other side runs before this one's check, which would part them by a second.
    awaitTurn();
    check(readFileSync(output), isRight);
    return { millis, megabytes: (Number(`${ran.stderr}`) * 1024) / 1e6 };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** @type {(form: string) => (output: Buffer) => boolean} */
const isInForm = (form) => (output) => {
  const line = `${FORMS[form]}\n`;
  const ends = `${output.subarray(0, line.length)}${output.subarray(-line.length)}`;
  // A line of base58 can be a digit or two short.
  return ends === line + line && output.length > COUNT * (line.length - 1);
};

/** @type {(from: string, to: string) => Job} */
const converting = (from, to) => () => {
  const [input, args] = [idLines(), [CLI[1], 'convert', '--to', from]];
  const source =
    from === 'hyphenated' ? input : spawnSync(CLI[0], args, { input, maxBuffer: 1e9 }).stdout;
  return run([...CLI, 'convert', '--from', from, '--to', to], source, isInForm(to));
};

/** @type {Job} */
function convertingToTime() {
  const ids = UuidArray.nowV7(COUNT);
  const last = `${new Date(Buffer.from(ids.bytes.subarray(-16)).readUIntBE(0, 6)).toISOString()}\n`;
  return run([...CLI, 'convert', '--to', 'time'], ids.toText(), (output) => {
    return output.length === COUNT * last.length && `${output.subarray(-last.length)}` === last;
  });
}

/** @type {(command: string[], name?: string) => Job} */
const finding = (command, name) => () => {
  const before = '2025-03-14T09:26:53.589Z INFO  api-7f9c4 GET /v1/orders/20481/items request_id=';
  const line = `${before}${FIRST} status=200 bytes=5120 agent="curl/8.5.0"\n`;
  const count = Math.floor(LOG_BYTES / line.length);
  const [text, log] = [UuidArray.newV4(count).toText(), Buffer.alloc(count * line.length, line)];
  for (let i = 0; i < count; i++) {
    text.copy(log, i * line.length + before.length, i * LINE, (i + 1) * LINE - 1);
  }
  const bytes = name?.endsWith('.gz') ? gzipSync(log, { level: 1 }) : log;
  return run(command, bytes, (output) => output.equals(text), name);
};

/** @type {(command: string[], count: number) => Job} */
const sorting = (command, count) => () =>
  run(command, idLines(), (output) => {
    const some = Array.from({ length: 1000 }, (_, i) => Math.floor((i * count) / 1000) * LINE);
    const lines = some.map((at) => output.toString('latin1', at, at + LINE));
    const isSorted = lines.join() === lines.toSorted().join();
    return output.length === count * LINE && output.includes(FIRST) && isSorted;
  });

const OTHERS = Object.keys(FORMS).slice(1);
const SORT = [...CLI, 'convert', '--sort'];
const [FIND, FIND_GZIP] = ['find, in a 200 MB log', 'find, in that log as gzip'];
/** @type {Record<string, Job>} */
const CONVERSIONS = Object.fromEntries([
  ...OTHERS.map((form) => [`convert hyphenated to ${form}`, converting('hyphenated', form)]),
  ...OTHERS.map((form) => [`convert ${form} to hyphenated`, converting(form, 'hyphenated')]),
  // The slowest to read, and to write.
  ['convert base36 to base36', converting('base36', 'base36')],
  ['convert hyphenated to time', convertingToTime],
]);

/** @type {Record<string, Job>} */
const JOBS = {
  ...CONVERSIONS,
  'tr -d -': () => run(['tr', '-d', '-'], idLines(), isInForm('simple')),
  [FIND]: finding([...CLI, 'find']),
  'rg -o': finding(['rg', '--no-config', '-o', PATTERN]),
  [FIND_GZIP]: finding([...CLI, 'find'], 'log.gz'),
  'rg -oz': finding(['rg', '--no-config', '-oz', PATTERN], 'log.gz'),
  'find --unique': sorting([...CLI, 'find', '--unique'], COUNT - 1),
  'LC_ALL=C sort -u': sorting(['sort', '-u'], COUNT - 1),
  'convert --sort': sorting(SORT, COUNT),
};

/** The bytes above the peak on one id. */
function sortingEach() {
  const one = run(SORT, FIRST, (output) => `${output}` === `${FIRST}\n`);
  return ((JOBS['convert --sort']().megabytes - one.megabytes) * 1e6) / COUNT;
}

/** @param {string} name */
const peak = (name) => `${name}, at its peak`;

/** @type {(ours: string, i: number) => import('../suite.mjs').Row[]} */
const conversionRows = (ours, i) => [
  { ours, peer: 'tr -d -', atLeast: 0.5, shown: i === 0 ? 'page' : undefined },
  { ours: peak(ours), unit: 'MB', atMost: 100 },
];

/** @type {import('../suite.mjs').Suite} */
export default {
  unit: 'ms',
  cases: Object.fromEntries([
    ...Object.entries(JOBS).flatMap(([name, job]) => [
      [name, () => job().millis],
      [peak(name), () => job().megabytes],
    ]),
    ['convert --sort, for each id', sortingEach],
  ]),
  rows: [
    ...Object.keys(CONVERSIONS).flatMap(conversionRows),
    { ours: FIND, peer: 'rg -o', atLeast: 3, shown: 'page' },
    { ours: FIND_GZIP, peer: 'rg -oz' },
    { ours: 'find --unique', peer: 'LC_ALL=C sort -u', atLeast: 4 },
    ...[FIND, FIND_GZIP, 'convert --sort'].map((name) => ({ ours: peak(name), unit: 'MB' })),
    { ours: peak('find --unique'), peer: peak('LC_ALL=C sort -u'), unit: 'MB' },
    { ours: 'convert --sort, for each id', unit: 'B', atMost: 40 },
  ],
};
