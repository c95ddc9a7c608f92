// What a program does with a collection of any size, and the plain way to do the same.
import { randomUUID } from 'node:crypto';
import { Uuid, UuidArray, UuidMap, UuidSet } from 'uuidsmith';
import { flat, isVersion } from './data.mjs';
import { INPUTS, perCall } from './timing.mjs';

/**
 * @template I
 * @typedef {object} Work
 * @property {(texts: string[]) => I} prepare Makes one input from as many ids as the size.
 * @property {(input: I) => any} ours
 * @property {(input: I) => any} plain
 * @property {(result: any, texts: string[]) => boolean} isRight
 */

/** @param {string[]} texts */
const parsed = (texts) => texts.map((text) => Uuid.parse(text));

/** @type {(found: number, texts: string[]) => boolean} */
const isCount = (found, texts) => found === texts.length;

/** @type {(ids: UuidArray | Uuid[], texts: string[]) => boolean} */
const areInput = (ids, texts) =>
  ids.length === texts.length && [0, -1].every((at) => `${ids.at(at)}` === texts.at(at));

/** @type {Work<Uuid[]>} */
const set = {
  prepare: parsed,
  ours(ids) {
    const set = new UuidSet();
    let found = 0;
    for (const id of ids) set.add(id);
    for (const id of ids) if (set.has(id)) found++;
    return found;
  },
  plain(ids) {
    const set = new Set();
    let found = 0;
    for (const id of ids) set.add(id.toString());
    for (const id of ids) if (set.has(id.toString())) found++;
    return found;
  },
  isRight: isCount,
};

/** @type {Work<Uuid[]>} */
const map = {
  prepare: parsed,
  ours(ids) {
    const map = new UuidMap();
    let found = 0;
    for (const id of ids) map.set(id, id);
    for (const id of ids) if (map.get(id) === id) found++;
    return found;
  },
  plain(ids) {
    const map = new Map();
    let found = 0;
    for (const id of ids) map.set(id.toString(), id);
    for (const id of ids) if (map.get(id.toString()) === id) found++;
    return found;
  },
  isRight: isCount,
};

/** @type {Work<number>} */
const strings = {
  prepare: (texts) => texts.length,
  ours: (count) => UuidArray.nowV7(count).toStrings(),
  plain(count) {
    const texts = [];
    for (let i = 0; i < count; i++) texts.push(Uuid.nowV7().toString());
    return texts;
  },
  isRight: (texts, { length }) => texts.length === length && isVersion(7)(texts[length - 1]),
};

/** @type {Work<string[]>} */
const from = {
  prepare: (texts) => texts,
  ours: (texts) => UuidArray.from(texts),
  plain: (texts) => texts.map((text) => Uuid.from(text)),
  isRight: areInput,
};

/** @type {Work<string>} */
const parse = {
  prepare: (texts) => flat(texts.join('\n')),
  ours: (lines) => UuidArray.parse(lines),
  plain: (lines) => lines.split('\n').map((line) => Uuid.parse(line)),
  isRight: areInput,
};

/** By the name of ours, with the name of the plain way. @type {Record<string, [Work<any>, string]>} */
export const WORKS = {
  UuidSet: [set, 'a Set of id.toString()'],
  UuidMap: [map, 'a Map by id.toString()'],
  'UuidArray.nowV7(n).toStrings()': [strings, 'Uuid.nowV7().toString() in a loop'],
  'UuidArray.from(texts)': [from, 'Uuid.from(text) in a loop'],
  'UuidArray.parse(lines)': [parse, 'Uuid.parse(line) in a loop'],
};

/** Made once: a million take longer to make than to time. @type {string[]} */
const made = [];

/** @type {(start: number, count: number) => string[]} */
function textsAt(start, count) {
  while (made.length < start + count) made.push(flat(randomUUID()));
  return made.slice(start, start + count);
}

/** @type {(name: string, size: number) => { ours: string, peer: string }} */
export function rowOf(name, size) {
  const count = `${size.toLocaleString('en')} ${size === 1 ? 'id' : 'ids'}`;
  return { ours: `${name}, ${count}`, peer: `${WORKS[name][1]}, ${count}` };
}

/**
 * The two cases of a row. Each gives the nanoseconds for each id.
 * @param {string} name
 * @param {number} size
 * @param {Parameters<typeof perCall>[2]} [options]
 */
export function casesOf(name, size, options) {
  const [work] = WORKS[name];
  const calls = Math.ceil(INPUTS / size);
  /** @param {(input: unknown) => unknown} run */
  const timed = (run) => async () => {
    const texts = Array.from({ length: calls }, (_, i) => textsAt(i * size, size));
    const inputs = texts.map(work.prepare);
    const time = perCall(
      (i) => run(inputs[i]),
      (result, i) => work.isRight(result, texts[i]),
      { ...options, calls },
    );
    return (await time()) / size;
  };
  const { ours, peer } = rowOf(name, size);
  return { [ours]: timed(work.ours), [peer]: timed(work.plain) };
}
