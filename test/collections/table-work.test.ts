// These count work, so they look inside the table.
import { UuidArray, UuidMap, UuidSet } from 'uuidsmith';
import { describe, expect, test } from 'vitest';

const COUNT = 2048;
const ids = [...UuidArray.nowV7(COUNT * 5)];

/** The key at `place` of a new iterator, and how many entries it looked at to get there. */
function keyAt(collection, place) {
  const { epoch } = collection.table;
  const { gaps } = epoch;
  let looks = 0;
  const get = (target, entry) => {
    looks++;
    return target[entry];
  };
  epoch.gaps = gaps && new Proxy(gaps, { get });
  const iterator = collection.keys();
  for (let i = 0; i < place; i++) iterator.next();
  const key = iterator.next().value;
  epoch.gaps = gaps;
  return { key, looks };
}

describe.each([
  ['UuidSet', UuidSet, (set, id) => set.add(id)],
  ['UuidMap', UuidMap, (map, id) => map.set(id, id)],
])('%s', (_, Collection, put) => {
  const first = ids.slice(0, COUNT);
  const filled = (collection = new Collection()) => first.reduce(put, collection);

  test.each([
    ['a queue', 0, [], false],
    ['an LRU cache', 0, [], true],
    ['a queue behind a pinned entry', 1, [], false],
    ['a queue with every other entry gone', 0, first.filter((_, i) => i % 2), false],
    ['a cache whose middle went backwards', 2, first.slice(2, COUNT / 2).reverse(), true],
  ])('a new iterator steps over the holes of %s', (_, place, gone, isPutBack) => {
    const collection = filled();
    for (const id of gone) collection.delete(id);
    const expected = first.filter((id) => !gone.includes(id)).slice(place);
    let most = 0;
    for (const id of expected) {
      const { key, looks } = keyAt(collection, place);
      expect(key).toEqual(id);
      most = Math.max(most, looks);
      collection.delete(key);
      if (isPutBack) put(collection, key);
    }
    expect(most).toBe(place + 2);
  });

  test.each([0, 1, 100])('%i short of the largest size, delete and add seldom rebuild', (spare) => {
    const collection = new Collection();
    collection.table = new collection.table.constructor(COUNT);
    filled(collection);
    for (const id of first.slice(0, spare)) collection.delete(id);
    const arrays = new Set();
    for (let i = COUNT; i < ids.length; i++) {
      collection.delete(ids[i - COUNT + spare]);
      put(collection, ids[i]);
      arrays.add(collection.table.keys);
    }
    // A rebuild for each quarter of the table that is replaced.
    expect(arrays.size).toBeLessThanOrEqual(17);
    expect([...collection.keys()]).toEqual(ids.slice(spare - COUNT));

    for (const id of first.slice(0, spare)) put(collection, id);
    expect(() => put(collection, first.at(-1))).toThrow(`${COUNT} entries at most`);
    expect(put(collection, ids.at(-1)).size).toBe(COUNT);
    expect([...collection.keys()].filter((id) => collection.delete(id))).toHaveLength(COUNT);
  });
});
