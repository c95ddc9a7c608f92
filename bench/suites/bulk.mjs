import { execFileSync } from 'node:child_process';
import { randomFillSync } from 'node:crypto';
import { uuidv4 as unikuV4 } from 'uniku/uuid/v4';
import { uuidv7 as unikuV7 } from 'uniku/uuid/v7';
import { parse, stringify, v5 } from 'uuid';
import { Uuid, UuidArray } from 'uuidsmith';
import { uuidv7obj } from 'uuidv7';
import { batches } from '../batches.mjs';
import { flat, isVersion } from '../data.mjs';
import { scaled } from '../quick.mjs';
import { perId, read } from '../timing.mjs';
import { awaitTurn } from '../turns.mjs';

/** @import { Case } from '../suite.mjs' */

const COUNT = scaled(1e6);
const DNS = Uuid.NAMESPACE_DNS;
const strings = () => UuidArray.newV4(COUNT).toStrings();

/** @type {(format: (bytes: Uint8Array, at: number) => string) => Case} */
const formatLoop = (format) =>
  perId(COUNT, {
    prepare: UuidArray.newV4,
    run({ bytes }) {
      let last = '';
      for (let at = 0; at < bytes.length; at += 16) last = read(format(bytes, at));
      return last;
    },
    isRight: (last, ids) => last === `${ids.at(-1)}`,
  });

/** @type {(toBytes: (text: string) => Uint8Array) => Case} */
const parseLoop = (toBytes) =>
  perId(COUNT, {
    prepare: strings,
    run(texts) {
      const bytes = new Uint8Array(COUNT * 16);
      for (let i = 0; i < COUNT; i++) bytes.set(toBytes(texts[i]), i * 16);
      return bytes;
    },
    isRight: (bytes, texts) => stringify(bytes, bytes.length - 16) === texts.at(-1),
  });

/** @type {(write: (bytes: Uint8Array, at: number) => void) => Case} */
const v7Loop = (write) =>
  perId(COUNT, {
    prepare: () => new Uint8Array(COUNT * 16),
    run(bytes) {
      for (let at = 0; at < bytes.length; at += 16) write(bytes, at);
      return bytes;
    },
    isRight: (bytes) => isVersion(7)(stringify(bytes, bytes.length - 16)),
  });

/** @type {(dress: (text: string, index: number) => string) => Case} */
const lenientParse = (dress) =>
  perId(COUNT, {
    prepare() {
      const ids = UuidArray.newV4(COUNT);
      return { ids, text: Buffer.from(ids.toStrings().map(dress).join('\n')) };
    },
    run: ({ text }) => UuidArray.parse(text, { lenient: true }),
    isRight: (parsed, { ids }) => Buffer.compare(parsed.bytes, ids.bytes) === 0,
  });

/** @type {(run: (names: string[]) => Uuid | undefined) => Case} */
const hashing = (run) =>
  perId(COUNT, {
    prepare: () => Array.from({ length: COUNT }, (_, i) => flat(`${1e11 + i}.example`)),
    run,
    isRight: (last, names) => `${last}` === v5(names[COUNT - 1], v5.DNS),
  });

/**
 * The Rust crate's loop, without Node. Its parser knows that every line has 37 bytes, and it reuses its
 * memory, while we get fresh pages until the garbage collector has run. So each row comes twice.
 * @type {(name: string, loop: string) => Record<string, Case>}
 */
function rust(name, loop) {
  const args = ['run', '-q', '--release', '-p', 'uuidsmith-reference', loop];
  function time() {
    awaitTurn();
    return JSON.parse(`${execFileSync('cargo', args)}`);
  }
  return { [`Rust's ${name}`]: () => time().mean, [`Rust's ${name}, at best`]: () => time().best };
}

/** @type {(ours: string, name: string, best?: { atLeast: number, shown: 'page' }) => import('../suite.mjs').Row[]} */
const againstRust = (ours, name, best) => [
  { ours, peer: `Rust's ${name}`, shown: best?.shown },
  { ours: `${ours}, at best`, peer: `Rust's ${name}, at best`, ...best },
];

const atBest = Object.entries(batches(COUNT, 'best'));

// The peers' loops pack their results as ours do: keeping a million
// objects instead would charge the peers for the garbage collector.
/** @type {import('../suite.mjs').Suite} */
export default {
  unit: 'ns',
  cases: {
    ...batches(COUNT),
    'crypto.randomFillSync(bytes)': perId(COUNT, {
      prepare: () => Buffer.alloc(COUNT * 16),
      run: (bytes) => randomFillSync(bytes),
      isRight: (random, bytes) => random === bytes && new Set(bytes.subarray(-64)).size > 16,
    }),
    'uuidv7obj() in a loop': v7Loop((bytes, at) => bytes.set(uuidv7obj().bytes, at)),
    'uniku v7 in a loop': v7Loop((bytes, at) => unikuV7(undefined, bytes, at)),
    'uuid.stringify() in a loop': formatLoop(stringify),
    'uniku fromBytes in a loop': formatLoop((ids, i) => unikuV4.fromBytes(ids.subarray(i, i + 16))),
    'uuid.parse() in a loop': parseLoop(parse),
    'uniku toBytes in a loop': parseLoop(unikuV4.toBytes),
    'lenient, on quoted lines': lenientParse((text) => `"${text}"`),
    'lenient, on padded lines': lenientParse((text, i) => `${' '.repeat(1 + (i % 3))}${text} `),
    'UuidArray.newV5(ns, names)': hashing((names) => UuidArray.newV5(DNS, names).at(-1)),
    'Uuid.newV5() in a loop': hashing((names) => {
      let last;
      for (let i = 0; i < COUNT; i++) last = Uuid.newV5(DNS, names[i]);
      return last;
    }),
    'UuidArray.find(bytes)': perId(COUNT, {
      prepare: () => UuidArray.newV4(COUNT).toText({ format: 'urn' }),
      run: (text) => UuidArray.find(text),
      isRight: (ids, text) => ids.toText({ format: 'urn' }).equals(text),
    }),
    'sorting strings': perId(COUNT, {
      prepare: strings,
      run: (texts) => texts.toSorted(),
      isRight: (sorted) => sorted.every((text, i) => i === 0 || sorted[i - 1] < text),
    }),
    'a Set of strings': perId(COUNT, {
      prepare: strings,
      run(texts) {
        const set = new Set();
        for (let i = 0; i < COUNT; i++) set.add(texts[i]);
        return set.size === COUNT && texts.every((text) => set.has(text));
      },
      isRight: Boolean,
    }),
    ...Object.fromEntries(atBest.map(([name, run]) => [`${name}, at best`, run])),
    ...rust('new_v4', 'v4'),
    ...rust('now_v7', 'v7'),
    ...rust('encode_lower', 'format'),
    ...rust('try_parse_ascii', 'parse'),
  },
  // biome-ignore format: a row on each line
  rows: [
    { ours: 'fillV4()', peer: 'crypto.randomFillSync(bytes)', atLeast: 0.5 },
    { ours: 'fillV7()', peer: 'uniku v7 in a loop', shown: 'chart' },
    { ours: 'fillV7()', peer: 'uuidv7obj() in a loop', atLeast: 50 },
    { ours: 'toText()', peer: 'uniku fromBytes in a loop', shown: 'page' },
    { ours: 'toText()', peer: 'uuid.stringify() in a loop', atLeast: 20 },
    { ours: 'UuidArray.parse(bytes)', peer: 'uniku toBytes in a loop', shown: 'page' },
    { ours: 'UuidArray.parse(bytes)', peer: 'uuid.parse() in a loop', atLeast: 30 },
    { ours: 'lenient, on quoted lines', peer: 'UuidArray.parse(bytes)', atLeast: 0.5 },
    // They differ in length, so they cannot be read at a fixed stride.
    { ours: 'lenient, on padded lines', peer: 'UuidArray.parse(bytes)' },
    { ours: 'UuidArray.find(bytes)' },
    // A batch gains nothing: each string still crosses into the core, and SHA-1 takes a block at a time.
    { ours: 'UuidArray.newV5(ns, names)', peer: 'Uuid.newV5() in a loop' },
    { ours: 'sort()', peer: 'sorting strings', atLeast: 10, shown: 'chart' },
    { ours: 'UuidSet: add, then has', peer: 'a Set of strings', atLeast: 1.5, shown: 'page' },
    ...againstRust('UuidArray.parse(bytes)', 'try_parse_ascii', { atLeast: 0.8, shown: 'page' }),
    ...againstRust('fillV4()', 'new_v4'),
    ...againstRust('fillV7()', 'now_v7'),
    ...againstRust('toText()', 'encode_lower'),
  ],
};
