import { execFileSync } from 'node:child_process';
import { randomFillSync } from 'node:crypto';
import { parse, stringify } from 'uuid';
import { UuidArray } from 'uuidsmith';
import { uuidv7obj } from 'uuidv7';
import { batches, manyIds } from '../batches.mjs';
import { isVersion } from '../data.mjs';
import { perId, read } from '../timing.mjs';

const COUNT = 1e6;
const strings = () => UuidArray.newV4(COUNT).toStrings();

/** @type {(loop: string) => () => number} */
const rust = (loop) => () =>
  Number(execFileSync('cargo', ['run', '-q', '--release', '-p', 'uuidsmith-reference', loop]));

// The loops of `uuidv7obj` and `uuid.parse` pack their results as ours do: keeping a million
// objects instead would charge the peers for the garbage collector.
/** @type {import('../suite.mjs').Suite} */
export default {
  unit: 'ns',
  cases: {
    ...batches(COUNT),
    'crypto.randomFillSync(bytes)': perId(COUNT, {
      prepare: () => Buffer.alloc(COUNT * 16),
      run: (bytes) => randomFillSync(bytes),
      isRight: (bytes) => bytes.subarray(-16).some(Boolean),
    }),
    'uuidv7obj() in a loop': perId(COUNT, {
      prepare: () => new Uint8Array(COUNT * 16),
      run(bytes) {
        for (let at = 0; at < bytes.length; at += 16) bytes.set(uuidv7obj().bytes, at);
        return bytes;
      },
      isRight: (bytes) => isVersion(7)(stringify(bytes, bytes.length - 16)),
    }),
    'uuid.stringify() in a loop': perId(COUNT, {
      prepare: () => UuidArray.newV4(COUNT),
      run({ bytes }) {
        let last = '';
        for (let at = 0; at < bytes.length; at += 16) last = read(stringify(bytes, at));
        return last;
      },
      isRight: (last, ids) => last === `${ids.at(-1)}`,
    }),
    'uuid.parse() in a loop': perId(COUNT, {
      prepare: strings,
      run(texts) {
        const bytes = new Uint8Array(COUNT * 16);
        for (let i = 0; i < COUNT; i++) bytes.set(parse(texts[i]), i * 16);
        return bytes;
      },
      isRight: (bytes, texts) => stringify(bytes, bytes.length - 16) === texts.at(-1),
    }),
    'sorting strings': perId(COUNT, {
      prepare: strings,
      run: (texts) => texts.toSorted(),
      isRight: (sorted) => sorted.every((text, i) => i === 0 || sorted[i - 1] < text),
    }),
    'a Set of id.toString()': perId(COUNT, {
      prepare: manyIds,
      run(ids) {
        const set = new Set();
        for (let i = 0; i < COUNT; i++) set.add(ids[i].toString());
        return set.size === COUNT && ids.every((id) => set.has(id.toString()));
      },
      isRight: Boolean,
    }),
    "Rust's new_v4": rust('v4'),
    "Rust's now_v7": rust('v7'),
    "Rust's encode_lower": rust('format'),
    "Rust's try_parse_ascii": rust('parse'),
  },
  rows: [
    { ours: 'fillV4()', peer: 'crypto.randomFillSync(bytes)', atLeast: 0.5 },
    { ours: 'fillV7()', peer: 'uuidv7obj() in a loop', atLeast: 50, headline: true },
    { ours: 'toText()', peer: 'uuid.stringify() in a loop', atLeast: 20, headline: true },
    { ours: 'UuidArray.parse(bytes)', peer: 'uuid.parse() in a loop', atLeast: 30, headline: true },
    { ours: 'sort()', peer: 'sorting strings', atLeast: 10, headline: true },
    {
      ours: 'UuidSet: add, then has',
      peer: 'a Set of id.toString()',
      atLeast: 1.5,
      headline: true,
    },
    { ours: 'fillV4()', peer: "Rust's new_v4" },
    { ours: 'fillV7()', peer: "Rust's now_v7" },
    { ours: 'toText()', peer: "Rust's encode_lower" },
    { ours: 'UuidArray.parse(bytes)', peer: "Rust's try_parse_ascii" },
  ],
};
