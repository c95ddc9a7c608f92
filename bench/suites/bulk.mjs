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

/** @import { Case } from '../suite.mjs' */

const COUNT = scaled(1e6);
const QUARTER = COUNT / 4;
const DNS = Uuid.NAMESPACE_DNS;
const strings = () => UuidArray.newV4(COUNT).toStrings();

/** @type {(count: number, format: (bytes: Uint8Array, at: number) => string) => Case} */
const formatLoop = (count, format) =>
  perId(count, {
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

/** @type {(loop: string) => () => number} */
const rust = (loop) => () =>
  Number(execFileSync('cargo', ['run', '-q', '--release', '-p', 'uuidsmith-reference', loop]));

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
    'uuid.stringify() in a loop': formatLoop(COUNT, stringify),
    'uniku fromBytes in a loop': formatLoop(COUNT, (bytes, at) =>
      unikuV4.fromBytes(bytes.subarray(at, at + 16)),
    ),
    'toText() of 250,000': batches(QUARTER)['toText()'],
    'uuid.stringify() of 250,000': formatLoop(QUARTER, stringify),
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
    "Rust's new_v4": rust('v4'),
    "Rust's now_v7": rust('v7'),
    "Rust's encode_lower": rust('format'),
    "Rust's try_parse_ascii": rust('parse'),
  },
  // biome-ignore format: a row on each line
  rows: [
    { ours: 'fillV4()', peer: 'crypto.randomFillSync(bytes)', atLeast: 0.5 },
    { ours: 'fillV7()', peer: ['uniku v7 in a loop', 'uuidv7obj() in a loop'], headline: true },
    { ours: 'fillV7()', peer: 'uuidv7obj() in a loop', atLeast: 50, detail: true },
    { ours: 'toText()', peer: ['uniku fromBytes in a loop', 'uuid.stringify() in a loop'], headline: true },
    { ours: 'toText()', peer: 'uuid.stringify() in a loop', atLeast: 20, detail: true },
    { ours: 'toText() of 250,000', peer: 'uuid.stringify() of 250,000', atLeast: 20 },
    { ours: 'UuidArray.parse(bytes)', peer: ['uniku toBytes in a loop', 'uuid.parse() in a loop'], headline: true },
    { ours: 'UuidArray.parse(bytes)', peer: 'uuid.parse() in a loop', atLeast: 30, detail: true },
    { ours: 'lenient, on quoted lines', peer: 'UuidArray.parse(bytes)', atMostTimes: 2 },
    { ours: 'lenient, on padded lines', peer: 'UuidArray.parse(bytes)' },
    { ours: 'UuidArray.find(bytes)' },
    { ours: 'UuidArray.newV5(ns, names)', peer: 'Uuid.newV5() in a loop' },
    { ours: 'sort()', peer: 'sorting strings', atLeast: 10, headline: true },
    { ours: 'UuidSet: add, then has', peer: 'a Set of strings', atLeast: 1.5, headline: true },
    { ours: 'fillV4()', peer: "Rust's new_v4" },
    { ours: 'fillV7()', peer: "Rust's now_v7" },
    { ours: 'toText()', peer: "Rust's encode_lower" },
    { ours: 'UuidArray.parse(bytes)', peer: "Rust's try_parse_ascii", atLeast: 0.8 },
  ],
};
