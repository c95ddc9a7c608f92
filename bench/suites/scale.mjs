import { batches } from '../batches.mjs';

const [small, large] = [batches(1e6), batches(1e7)];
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
    atLeast: 0.5,
  })),
};
