// What a program does with a collection of any size, and the plain way to do the same.
import { randomUUID } from 'node:crypto';
import { Uuid, UuidArray, UuidMap, UuidSet } from 'uuidsmith';
import { flat, isVersion } from '../data.mjs';
import { INPUTS, perCall } from '../timing.mjs';

/**
 * @template I, R
 * @typedef {object} Work
 * @property {(texts: string[]) => I} prepare Makes one input from as many ids as the size.
 * @property {(input: I) => R} ours
 * @property {(input: I) => R} plain
 * @property {(result: R, texts: string[]) => boolean} isRight
 */

const SIZES = [1, 3, 10, 30, 100, 300, 1e3, 1e4, 1e5];
const BRIEF = { warmUp: 20, millis: 24 };
const TEXTS = Array.from({ length: Math.max(...SIZES) }, () => flat(randomUUID()));

/** @type {<I, R>(name: string, plain: string, work: Work<I, R>) => { work: string, plain: string, time: (side: 'ours' | 'plain', size: number) => Promise<number> }} */
const timed = (name, plain, work) => ({
  work: name,
  plain,
  async time(side, size) {
    const calls = Math.ceil(INPUTS / size);
    const texts = Array.from({ length: calls }, (_, i) => TEXTS.slice(i * size, (i + 1) * size));
    const [inputs, run] = [texts.map(work.prepare), work[side]];
    /** @type {(result: ReturnType<typeof run>, index: number) => boolean} */
    const isRight = (result, i) => work.isRight(result, texts[i]);
    if (size >= 1e5) globalThis.gc?.();
    return (await perCall((i) => run(inputs[i]), isRight, { ...BRIEF, calls })()) / size;
  },
});

/** @param {string[]} texts */
const parsed = (texts) => texts.map((text) => Uuid.parse(text));

/** @type {(found: number, texts: string[]) => boolean} */
const isCount = (found, texts) => found === texts.length;

/** @type {(ids: UuidArray | Uuid[], texts: string[]) => boolean} */
const areInput = (ids, texts) =>
  ids.length === texts.length && [0, -1].every((at) => `${ids.at(at)}` === texts.at(at));

const WORKS = [
  timed('UuidSet', 'a Set of id.toString()', {
    prepare: parsed,
    ours(ids) {
      const set = new UuidSet();
      for (const id of ids) set.add(id);
      return ids.reduce((found, id) => found + Number(set.has(id)), 0);
    },
    plain(ids) {
      const set = new Set();
      for (const id of ids) set.add(id.toString());
      return ids.reduce((found, id) => found + Number(set.has(id.toString())), 0);
    },
    isRight: isCount,
  }),
  timed('UuidMap', 'a Map by id.toString()', {
    prepare: parsed,
    ours(ids) {
      const map = new UuidMap();
      for (const id of ids) map.set(id, id);
      return ids.reduce((found, id) => found + Number(map.get(id) === id), 0);
    },
    plain(ids) {
      const map = new Map();
      for (const id of ids) map.set(id.toString(), id);
      return ids.reduce((found, id) => found + Number(map.get(id.toString()) === id), 0);
    },
    isRight: isCount,
  }),
  timed('UuidArray.nowV7(n).toStrings()', 'Uuid.nowV7().toString() in a loop', {
    prepare: (texts) => texts.length,
    ours: (count) => UuidArray.nowV7(count).toStrings(),
    plain(count) {
      const texts = [];
      for (let i = 0; i < count; i++) texts.push(Uuid.nowV7().toString());
      return texts;
    },
    isRight: (texts, { length }) => texts.length === length && isVersion(7)(texts[length - 1]),
  }),
  timed('UuidArray.from(texts)', 'Uuid.from(text) in a loop', {
    prepare: (texts) => texts,
    ours: (texts) => UuidArray.from(texts),
    plain: (texts) => texts.map((text) => Uuid.from(text)),
    isRight: areInput,
  }),
  timed('UuidArray.parse(lines)', 'Uuid.parse(line) in a loop', {
    prepare: (texts) => flat(texts.join('\n')),
    ours: (lines) => UuidArray.parse(lines),
    plain: (lines) => lines.split('\n').map((line) => Uuid.parse(line)),
    isRight: areInput,
  }),
];

/** @type {(name: string, size: number) => string} */
const nameOf = (name, size) => `${name}, ${size.toLocaleString('en')} ${size > 1 ? 'ids' : 'id'}`;

/** An array has memory of its own, which costs more than a few ids do. @type {(work: string, size: number) => number} */
function targetOf(work, size) {
  if (work.startsWith('UuidArray')) return size < 100 ? 0 : 0.5;
  return size === 1000 ? 1.5 : size === 100 ? 1 : 0.5;
}

/** @type {import('../suite.mjs').Suite} */
export default {
  unit: 'ns',
  // The small sizes come first, so that their garbage collections have no large heap to go through.
  async round(peersFirst) {
    /** @type {import('../suite.mjs').Figures} */
    const figures = {};
    for (const size of SIZES) {
      for (const { work, plain, time } of WORKS) {
        if (peersFirst) figures[nameOf(plain, size)] = await time('plain', size);
        figures[nameOf(work, size)] = await time('ours', size);
        figures[nameOf(plain, size)] ??= await time('plain', size);
      }
    }
    return figures;
  },
  rows: WORKS.flatMap(({ work, plain }) =>
    SIZES.map((size) => {
      const [ours, peer, point] = [nameOf(work, size), nameOf(plain, size), { work, plain, size }];
      return { ours, peer, point, atLeast: targetOf(work, size), shown: 'page' };
    }),
  ),
};
