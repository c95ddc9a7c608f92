import assert from 'node:assert/strict';
import { UuidArray } from 'uuidsmith';
import { isQuick } from './quick.mjs';

/** Something near to `result`, but wrong. @type {(result: unknown) => unknown} */
function spoiled(result) {
  if (typeof result === 'boolean') return !result;
  if (typeof result === 'number') return result + 1;
  if (typeof result === 'bigint') return result + 1n;
  if (result instanceof Uint8Array) return Buffer.from(result).map((byte) => ~byte);
  if (result instanceof UuidArray) return UuidArray.view(result.bytes.map((byte) => ~byte));
  if (Array.isArray(result)) return result.map(spoiled).reverse();
  return `${String(result).slice(0, -1)}?`;
}

/**
 * Throws on a wrong result. In a quick run, also on a check that would pass one.
 * @type {<T>(result: T, isRight: (result: T) => boolean) => void}
 */
export function check(result, isRight) {
  assert.ok(isRight(result), 'a wrong result');
  if (!isQuick) return;
  const wrong = /** @type {typeof result} */ (spoiled(result));
  assert.throws(() => assert.ok(isRight(wrong)), 'a check that cannot fail');
}

/**
 * Runs a case, or gives `undefined` if it calls a function that this build or this Node lacks.
 * @param {import('./suite.mjs').Case} run
 */
export async function unlessAbsent(run) {
  assert.ok(run, 'no such case');
  try {
    return await run();
  } catch (error) {
    if (error instanceof TypeError && error.message.endsWith('is not a function')) return undefined;
    throw error;
  }
}
