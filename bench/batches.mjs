// Our bulk cases, for any count.
import { Uuid, UuidArray, UuidSet } from 'uuidsmith';
import { isVersion } from './data.mjs';
import * as timing from './timing.mjs';

/** @type {(version: number) => (ids: UuidArray) => boolean} */
const endsAreVersion = (version) => (ids) => [ids.at(0), ids.at(-1)].every(isVersion(version));

/** @param {number} count @param {timing.Statistic} [take] */
export function batches(count, take) {
  /** @type {typeof timing.perId} */
  const perId = (count, steps) => timing.perId(count, steps, take);
  return {
    'fillV4()': perId(count, {
      prepare: UuidArray.nowV7,
      run: (ids) => ids.fillV4(),
      isRight: endsAreVersion(4),
    }),
    'fillV7()': perId(count, {
      prepare: UuidArray.newV4,
      run: (ids) => ids.fillV7(),
      isRight: endsAreVersion(7),
    }),
    'toText()': perId(count, {
      prepare: UuidArray.newV4,
      run: (ids) => ids.toText(),
      isRight: (text, ids) =>
        text.length === count * 37 && `${text.subarray(-37)}` === `${ids.at(-1)}\n`,
    }),
    'UuidArray.parse(bytes)': perId(count, {
      prepare: () => UuidArray.newV4(count).toText(),
      run: (text) => UuidArray.parse(text),
      isRight: (ids, text) => ids.toText().equals(text),
    }),
    'sort()': perId(count, {
      prepare: UuidArray.newV4,
      // Copies first, as the peer does: a second sort of the same array would have nothing to do.
      run: (ids) => UuidArray.from(ids).sort(),
      isRight(ids) {
        const middle = Array.from({ length: 1000 }, (_, i) => `${ids.at(count / 2 + i)}`);
        return ids.length === count && middle.join() === middle.toSorted().join();
      },
    }),
    'UuidSet: add, then has': perId(count, {
      prepare: () => Array.from({ length: count }, () => Uuid.newV4()),
      run(ids) {
        const set = new UuidSet();
        for (let i = 0; i < count; i++) set.add(ids[i]);
        return set.size === count && ids.every((id) => set.has(id));
      },
      isRight: Boolean,
    }),
  };
}
