import { batches } from '../batches.mjs';
import { scaled } from '../quick.mjs';

const [small, large] = [batches(scaled(1e6)), batches(scaled(1e7))];
const names = /** @type {(keyof typeof small)[]} */ (Object.keys(small));

/** @type {import('../suite.mjs').Suite} */
export default {
  unit: 'ns',
  rounds: 2,
  cases: Object.fromEntries(
    names.flatMap((name) => [
      [`${name}, ten million`, large[name]],
      [`${name}, one million`, small[name]],
    ]),
  ),
  rows: names.map((name) => ({
    ours: `${name}, ten million`,
    peer: `${name}, one million`,
    // Its time is the kernel's, which clears the pages.
    atLeast: name === 'toText()' ? 0 : 0.5,
  })),
};
