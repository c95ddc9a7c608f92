import { messageOf, UuidError } from '../error';

export type Fill = (bytes: Uint8Array<ArrayBuffer>) => void;

/** Web Crypto as it is now, out of the reach of later mocks. Without it, the function throws. */
export function webCrypto(): Fill {
  const { crypto } = globalThis;
  return crypto?.getRandomValues?.bind(crypto) ?? refuse;
}

function refuse(): never {
  throw new Error('this runtime has no crypto.getRandomValues. Load a polyfill first, or use v5.');
}

export function noRandomness(cause: unknown): UuidError {
  const message = `no randomness, so no id was made: ${messageOf(cause)}`;
  return new UuidError('ERR_UUID_BINARY', message, { cause });
}
