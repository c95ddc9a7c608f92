import { batches } from '../batches.mjs';
import { scaled } from '../quick.mjs';

const [small, large] = [batches(scaled(1e6)), batches(scaled(1e7))];
const names = /** @type {(keyof typeof small)[]} */ (Object.keys(small));

/** @type {import('../suite.mjs').Suite} */
export default {
  unit: 'ns',
  cases: Object.fromEntries(
    names.flatMap((name) => [
      [`${name}, ten million`, large[name]],
      [`${name}, one million`, small[name]],
    ]),
  ),
  rows: names.map((name) => ({
    ours: `${name}, ten million`,
    peer: `${name}, one million`,
    // toText() waits for the kernel to clear 370 MB, and a set's index no longer fits the cache.
    atLeast: name === 'toText()' ? 0 : 0.5,
  })),
};
