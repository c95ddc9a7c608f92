import { measure } from 'mitata';
import { check } from './check.mjs';
import { scaled } from './quick.mjs';

/** How many different inputs a case goes through. */
export const INPUTS = 1024;

/**
 * @template T
 * @param {(index: number) => T} make
 */
export function inputs(make) {
  return Array.from({ length: INPUTS }, (_, index) => make(index));
}

/**
 * Reads a string, as any user of it would. That makes V8 flatten one that is still in pieces.
 * @param {string} text
 */
export function read(text) {
  if (text.charCodeAt(text.length - 1) === 0) throw new Error('not an id');
  return text;
}

/**
 * The mean nanoseconds of `batch`, over at least `millis`.
 * @param {() => void} batch
 * @param {number} millis
 */
async function meanOf(batch, millis) {
  const { avg } = await measure(batch, {
    min_cpu_time: scaled(millis) * 1e6,
    min_samples: 1,
    warmup_samples: 0,
    batch_threshold: 0,
    // The slowest samples hold the garbage collections, so none is trimmed.
    samples_threshold: Number.MAX_SAFE_INTEGER,
  });
  return avg;
}

/**
 * As `meanOf`, without the megabytes that mitata allocates and collects first.
 * @param {() => void} batch
 * @param {number} millis
 */
export function plainMeanOf(batch, millis) {
  const start = performance.now();
  for (let batches = 1; ; batches++) {
    batch();
    const elapsed = performance.now() - start;
    if (elapsed >= scaled(millis)) return (elapsed * 1e6) / batches;
  }
}

/**
 * A case that gives the nanoseconds of one call. Its results are checked before and after it is
 * timed, and kept meanwhile, so that the optimiser cannot drop the work.
 * @template T
 * @param {(index: number) => T} call
 * @param {(result: T, index: number) => boolean} isRight
 * @param {{ warmUp?: number, millis?: number, calls?: number, mean?: typeof plainMeanOf }} options
 */
export function perCall(call, isRight, options = {}) {
  const { warmUp = 80, millis = 170, calls = INPUTS, mean = meanOf } = options;
  return async () => {
    const kept = Array.from({ length: calls }, (_, index) => call(index));
    const checkKept = () => check(kept, (results) => results.every(isRight));
    const batch = () => {
      for (let index = 0; index < calls; index++) kept[index] = call(index);
    };
    checkKept();
    plainMeanOf(batch, warmUp);
    const nanos = await mean(batch, millis);
    checkKept();
    return nanos / calls;
  };
}

/**
 * A case that gives the nanoseconds for each id of a batch, garbage collection included.
 * @template I, R
 * @param {number} count
 * @param {object} steps
 * @param {(count: number) => I} steps.prepare Makes the input, once.
 * @param {(input: I) => R} steps.run
 * @param {(result: R, input: I) => boolean} steps.isRight
 */
export function perId(count, { prepare, run, isRight }) {
  return async () => {
    const input = prepare(count);
    const start = performance.now();
    let kept = run(input);
    const first = (performance.now() - start) * 1e6;
    const batch = () => {
      kept = run(input);
    };
    // A first batch that takes a second has warmed itself up. Any other is not counted.
    const nanos = first > 1e9 ? first : await meanOf(batch, 250);
    check(kept, (result) => isRight(result, input));
    return nanos / count;
  };
}

/** @param {number[]} figures */
export function median(figures) {
  return figures.toSorted((a, b) => a - b)[figures.length >> 1];
}
