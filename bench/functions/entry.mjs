// How the suite of every public function describes one of them.
import { Builder } from 'uuidsmith';
import { perCall, read } from '../timing.mjs';

/** @typedef {Record<string, () => Promise<number>>} Entries */

/** Short, because there are some two hundred. In so short a time, one stall would be the whole mean. */
const BRIEF = /** @type {const} */ ({ warmUp: 10, millis: 10, take: 'best' });

/** A result as text: bytes in hex, and lists with commas. @type {(value: unknown) => string} */
function shown(value) {
  if (value instanceof Uint8Array) return Buffer.from(value).toString('hex');
  if (value instanceof Builder) return `${value.intoUuid()}`;
  const isList = typeof value === 'object' && value !== null && Symbol.iterator in value;
  return isList ? Array.from(/** @type {Iterable<unknown>} */ (value), shown).join() : `${value}`;
}

/**
 * A case on a call whose result, as text, is or matches `expected`.
 * @template T
 * @param {(index: number) => T} call
 * @param {RegExp | ((index: number) => unknown)} expected
 * @param {object} [options]
 * @param {number} [options.calls] In a batch; fewer for a slow function.
 * @param {(result: T, index: number) => unknown} [options.observe] Finds what the call did, untimed.
 */
export function gives(call, expected, { calls = 256, observe = (result) => result } = {}) {
  /** @param {number} index */
  function callAndRead(index) {
    const result = call(index);
    if (typeof result === 'string') read(result);
    return result;
  }
  /** @type {(result: T, index: number) => boolean} */
  function isRight(result, i) {
    const text = shown(observe(result, i));
    return expected instanceof RegExp ? expected.test(text) : text === shown(expected(i));
  }
  return perCall(callAndRead, isRight, { ...BRIEF, calls });
}

/** Ids of one version, with commas between them. @param {number} version */
export const ofVersion = (version) =>
  new RegExp(
    `^([\\da-f]{8}-[\\da-f]{4}-${version}[\\da-f]{3}-[89ab][\\da-f]{3}-[\\da-f]{12}(,|$))+$`,
  );
