// What the addon costs with no library around it.
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { NIL } from 'uuid';
import { perCall, read } from './timing.mjs';

const GENERATED = new URL('../src/host/generated.ts', import.meta.url);

/**
 * A case on one bare operation. Another build comes without its source, and so lacks it.
 * @param {string} name
 * @param {(operation: () => unknown, scratch: Uint8Array) => Promise<number>} time
 */
const bare = (name, time) => () => {
  if (!existsSync(GENERATED)) return undefined;
  const source = readFileSync(GENERATED, 'utf8');
  /** @param {string} before */
  function numberAfter(before) {
    const found = source.match(new RegExp(`\\b${before}(\\d+)`));
    if (found === null) throw new Error(`${GENERATED} has no ${before}`);
    return Number(found[1]);
  }
  const scratch = new Uint8Array(numberAfter('SCRATCH_BYTES = '));
  const addon = createRequire(import.meta.url)('../dist/uuidsmith.node');
  return time(addon.bindOperations(scratch)[numberAfter(`${name}: host\\.\\w+\\(`)], scratch);
};

export const floor = {
  'an empty native call': bare('nothing', (nothing, scratch) =>
    perCall(
      () => nothing(),
      (status) => status === undefined && !scratch.some(Boolean),
    )(),
  ),
  'a native call that reads the clock': bare('now', (now, scratch) => {
    const numbers = new Float64Array(scratch.buffer, 0, scratch.length >> 3);
    const holdsTheTime = () => numbers.some((millis) => Math.abs(millis - Date.now()) < 5000);
    return perCall(
      () => now(),
      (status, i) => status === undefined && (i > 0 || holdsTheTime()),
    )();
  }),
  'a native call that returns a string': bare('hyphenated', (hyphenated) =>
    perCall(
      () => read(/** @type {string} */ (hyphenated())),
      (text) => text === NIL,
    )(),
  ),
};
