import assert from 'node:assert/strict';
import { measure } from 'mitata';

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
 * A case that gives the nanoseconds of one call. Its results are checked before and after it is
 * timed, and kept meanwhile, so that the optimiser cannot drop the work.
 * @template T
 * @param {(index: number) => T} call
 * @param {(result: T, index: number) => boolean} isRight
 */
export function perCall(call, isRight, millis = 400) {
  return async () => {
    const kept = inputs(call);
    assert.ok(kept.every(isRight), 'a wrong result');
    const batch = () => {
      for (let index = 0; index < INPUTS; index++) kept[index] = call(index);
    };
    await measure(batch, { min_cpu_time: 150e6, batch_threshold: 0 });
    const { avg } = await measure(batch, { min_cpu_time: millis * 1e6, batch_threshold: 0 });
    assert.ok(kept.every(isRight), 'a wrong result');
    return avg / INPUTS;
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
    let kept = run(input);
    assert.ok(isRight(kept, input), 'a wrong result');
    const batch = () => {
      kept = run(input);
    };
    const { avg } = await measure(batch, {
      min_cpu_time: 500e6,
      min_samples: 2,
      warmup_samples: 0,
      batch_threshold: 0,
    });
    assert.ok(isRight(kept, input), 'a wrong result');
    return avg / count;
  };
}

/** @param {number[]} figures */
export function median(figures) {
  return figures.toSorted((a, b) => a - b)[figures.length >> 1];
}
