import type { RandomSource } from '../boundary/core-generator';
import { isUint8Array, unshared, viewOf } from '../support/bytes';
import { checkInteger, checkUnsigned } from '../support/check';
import { wrongType } from '../support/error';

export function randomSourceOf(seed: unknown, hasRandom: boolean, pool: boolean): RandomSource {
  if (seed === undefined) return hasRandom ? 'supplied' : pool ? 'pooled' : 'system';
  if (hasRandom || !pool) throw new TypeError('seed cannot go with random or with pool: false');
  return seedBytes(seed);
}

/** A number and the equal bigint are one seed: 32 bytes, big-endian. */
function seedBytes(seed: unknown): Uint8Array {
  if (isUint8Array(seed)) return unshared(viewOf(seed, 'seed'));
  if (typeof seed !== 'number' && typeof seed !== 'bigint') {
    throw wrongType('seed', 'a number, a bigint or a Uint8Array', seed);
  }
  const whole =
    typeof seed === 'number'
      ? checkInteger(seed, 'seed', 0, Number.MAX_SAFE_INTEGER)
      : checkUnsigned(seed, 'seed', 256);
  const byteAt = (_: unknown, i: number): number =>
    Number((BigInt(whole) >> BigInt(248 - 8 * i)) & 0xffn);
  return Uint8Array.from({ length: 32 }, byteAt);
}
