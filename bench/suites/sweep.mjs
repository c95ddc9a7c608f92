import { isQuick } from '../quick.mjs';
import { casesOf, rowOf, WORKS } from '../sizes.mjs';
import { plainMeanOf } from '../timing.mjs';

const SIZES = [1, 10, 100, 1e3, 1e4, 1e5, 1e6].slice(0, isQuick ? 5 : undefined);
const BRIEFLY = { warmUp: 15, millis: 30, mean: plainMeanOf };

/** The small sizes come first, so that their garbage collections have no large heap to go through. */
async function round() {
  /** @type {import('../suite.mjs').Figures} */
  const figures = {};
  for (const size of SIZES) {
    for (const work of Object.keys(WORKS)) {
      const cases = Object.entries(casesOf(work, size, BRIEFLY));
      for (let turn = 0; turn < (size < 1e5 ? 4 : 1); turn++) {
        for (const [name, time] of cases) {
          if (size >= 1e5) globalThis.gc?.();
          figures[name] = Math.min(figures[name] ?? Infinity, await time());
        }
      }
    }
  }
  return figures;
}

/** @type {import('../suite.mjs').Suite} */
export default {
  unit: 'ns',
  rounds: 2,
  round,
  rows: Object.entries(WORKS).flatMap(([work, [, plain]]) =>
    SIZES.map((size) => ({ ...rowOf(work, size), atLeast: 0.5, point: { work, plain, size } })),
  ),
};
