import { bufferOver, isUint8Array, lengthOf } from '../bytes';
import { checkInteger, checkUnsigned } from '../check';
import { digest } from '../digest';
import { wrongType } from '../error';
import type { Source } from '../native/machine';

export function sourceOf(seed: unknown, hasRandom: boolean, pool: boolean): Source {
  if (seed === undefined) return hasRandom ? 'supplied' : pool ? 'pooled' : 'system';
  if (hasRandom || !pool) throw new TypeError('seed cannot go with random or with pool: false');
  return digest('sha256', seedBytes(seed));
}

/** A number and the equal bigint are one seed: 32 bytes, big-endian. */
function seedBytes(seed: unknown): Uint8Array {
  if (isUint8Array(seed)) return bufferOver(seed, 'seed');
  if (typeof seed !== 'number' && typeof seed !== 'bigint') {
    throw wrongType('seed', 'a number, a bigint or a Uint8Array', seed);
  }
  const whole =
    typeof seed === 'number'
      ? checkInteger(seed, 'seed', 0, Number.MAX_SAFE_INTEGER)
      : checkUnsigned(seed, 'seed', 256);
  return Buffer.from(whole.toString(16).padStart(64, '0'), 'hex');
}

/** 16 bytes from the user's `random`. The array is new each time, since the callback may keep it. */
export function drawFrom(random: (bytes: Uint8Array) => unknown): Uint8Array {
  const bytes = new Uint8Array(16);
  const result = random(bytes);
  const isThere = lengthOf(bytes) === 16;
  // A source that returns other bytes, or a promise, would give the same id every time.
  const returnedOther = typeof result === 'object' && result !== null && result !== bytes;
  if (isThere && !(returnedOther && bytes.every((byte) => byte === 0))) return bytes;
  throw new TypeError('random must fill the array that it is given, before it returns');
}
