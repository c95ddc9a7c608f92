import { check } from './check.mjs';
import { scaled } from './quick.mjs';
import { awaitTurn } from './turns.mjs';

/** How many different inputs a case goes through. */
export const INPUTS = 1024;

/** @type {<T>(make: (index: number) => T) => T[]} */
export const inputs = (make) => Array.from({ length: INPUTS }, (_, index) => make(index));

/** Reads a string, as any user would, so that V8 joins one that is in pieces. @param {string} text */
export function read(text) {
  if (text.charCodeAt(text.length - 1) === 0) throw new Error('not an id');
  return text;
}

/** A shared machine's speed can halve from one second to the next, so turns are far shorter. */
const TURNS = 6;

/**
 * Repeats `batch` for `millis` in all, in several turns unless it is slow. Gives its mean
 * nanoseconds, which hold the garbage collections, and its best.
 * @type {(batch: () => void, millis: number, turns?: number) => Record<Statistic, number>}
 */
function repeat(batch, millis, turns = TURNS) {
  let [total, best, batches] = [0, Infinity, 0];
  while (total < scaled(millis)) {
    awaitTurn();
    const start = performance.now();
    let now = start;
    do {
      const before = now;
      batch();
      now = performance.now();
      best = Math.min(best, now - before);
      batches++;
    } while (now - start < scaled(millis) / turns);
    total += now - start;
  }
  return { mean: (total * 1e6) / batches, best: best * 1e6 };
}

/** @typedef {'mean' | 'best'} Statistic */

/**
 * A case that gives the nanoseconds of one call. Its results are checked before and after it is
 * timed, and kept meanwhile, so that the optimiser cannot drop the work.
 * @template T
 * @param {(index: number) => T} call
 * @param {(result: T, index: number) => boolean} isRight
 * @param {{ warmUp?: number, millis?: number, calls?: number, take?: Statistic }} options
 */
export function perCall(call, isRight, options = {}) {
  const { warmUp = 80, millis = 120, calls = INPUTS, take = 'mean' } = options;
  return async () => {
    const kept = Array.from({ length: calls }, (_, index) => call(index));
    const checkKept = () => check(kept, (results) => results.every(isRight));
    const batch = () => {
      for (let index = 0; index < calls; index++) kept[index] = call(index);
    };
    checkKept();
    repeat(batch, warmUp, 1);
    const nanos = repeat(batch, millis)[take];
    checkKept();
    return nanos / calls;
  };
}

/**
 * A case that gives the nanoseconds for each id of a batch. It warms up for long enough
 * that the garbage collector has begun to give memory back.
 * @template I, R
 * @param {number} count
 * @param {object} steps
 * @param {(count: number) => I} steps.prepare Makes the input, once.
 * @param {(input: I) => R} steps.run
 * @param {(result: R, input: I) => boolean} steps.isRight
 * @param {Statistic} [take]
 */
export function perId(count, { prepare, run, isRight }, take = 'mean') {
  return async () => {
    const input = prepare(count);
    const start = performance.now();
    let kept = run(input);
    const batch = () => {
      kept = run(input);
    };
    for (const end = start + scaled(200); performance.now() < end; ) batch();
    const nanos = repeat(batch, 240)[take];
    check(kept, (result) => isRight(result, input));
    return nanos / count;
  };
}
