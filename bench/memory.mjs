import assert from 'node:assert/strict';

/** Bytes alive in the heap and in array buffers. */
function liveBytes() {
  assert.ok(globalThis.gc, 'needs --expose-gc');
  // Array buffers that one collection finds dead are counted until the next.
  for (let i = 0; i < 3; i++) globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/**
 * The bytes that each of `count` values keeps alive, without the array that holds them.
 * @param {number} count
 * @param {() => unknown} make
 */
export function bytesEach(count, make) {
  /** @type {unknown[]} */
  const kept = new Array(count).fill(null);
  make();
  const before = liveBytes();
  for (let i = 0; i < count; i++) kept[i] = make();
  const bytes = liveBytes() - before;
  return bytes / kept.length;
}
