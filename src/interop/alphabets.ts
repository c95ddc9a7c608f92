import { checkFlag, checkOptions, checkString, unlessIndex } from '../support/check';
import { wrongType } from '../support/error';
import type { Index } from '../support/types';
import type { Uuid, UuidLike } from '../value/uuid';
import { ShortForm } from './short-form';

/**
 * Alphabets for `createEncoding`. The two of base58 have the same characters in another order, so
 * text does not say which wrote it, and the wrong one gives another id without an error. npm
 * `short-uuid` writes Flickr's; npm `bs58` and `toBase58` write Bitcoin's.
 */
export const ALPHABETS = Object.freeze({
  base58Bitcoin: '123456789ABCDEFGHJKLMNPQRSTUVWXYZabcdefghijkmnopqrstuvwxyz',
  base58Flickr: '123456789abcdefghijkmnopqrstuvwxyzABCDEFGHJKLMNPQRSTUVWXYZ',
  base62: '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz',
  base36: '0123456789abcdefghijklmnopqrstuvwxyz',
} as const);

export interface EncodingOptions {
  /**
   * By default text has a fixed width, filled on the left with the alphabet's first character, as
   * npm `short-uuid` writes it. With `false` it has that character once for each leading zero byte,
   * as npm `bs58` writes it, and any width up to the fixed one is read.
   */
  padded?: boolean | undefined;
}

/** Neither function needs its object, so either can be a callback. */
export interface Encoding {
  encode(id: UuidLike): string;
  /** Refuses a wrong length, characters outside the alphabet, and values past 128 bits. */
  decode(text: string): Uuid;
}

/**
 * Writes an id as one number, in an alphabet of 2 to 94 different printable ASCII characters.
 * @example
 * createEncoding(ALPHABETS.base58Flickr).decode('1cgQQf36Z2fZWarCYgNWE4').toString();
 * // '0192f1c4-7b3a-7d21-9c55-3e8a41f6b0d7'
 */
export function createEncoding(alphabet: string, options?: EncodingOptions | Index): Encoding {
  const { length } = checkString(alphabet, 'alphabet');
  if (!/^[!-~]{2,94}$/.test(alphabet) || new Set(alphabet).size < length) {
    throw wrongType('alphabet', '2 to 94 different printable ASCII characters', alphabet);
  }
  const isPadded = checkFlag(checkOptions(unlessIndex(options)).padded, 'padded', true);
  const form = new ShortForm(`base${length}`, alphabet, isPadded ? 'padded' : 'unpadded');
  return { encode: (id) => form.encode(id), decode: (text) => form.decode(text) };
}
