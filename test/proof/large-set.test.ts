import { Uuid, UuidArray, UuidSet } from 'uuidsmith';
import { expect, test } from 'vitest';
import { scale } from './scale';

// In the soak, that is one more than a Set can hold.
const COUNT = scale(2 ** 18, 2 ** 24) + 1;

test(`a set holds ${COUNT} sequential ids`, () => {
  const ids = UuidArray.nowV6(COUNT);
  const set = new UuidSet(ids);
  expect(set.size).toBe(COUNT);
  const found = [ids.at(0), ids.at(-1), Uuid.nowV6()].map((id) => set.has(id));
  expect(found).toEqual([true, true, false]);
});
