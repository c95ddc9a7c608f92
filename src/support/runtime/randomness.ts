// Randomness for what runs without the addon.
import { messageOf, UuidError } from '../error';
import { fillFromKernel } from './kernel-random';

/**
 * From the kernel, or else from Web Crypto as it is now, out of the reach of later mocks. Without
 * either, the function throws.
 */
export function randomness(): (bytes: Uint8Array<ArrayBuffer>) => void {
  const { crypto } = globalThis;
  const fillFromWebCrypto = crypto?.getRandomValues?.bind(crypto);
  return (bytes) => {
    if (fillFromKernel(bytes)) return;
    if (!fillFromWebCrypto) {
      throw new Error(
        'this runtime has no crypto.getRandomValues. Load a polyfill first, or use v5.',
      );
    }
    fillFromWebCrypto(bytes);
  };
}

export function noRandomness(cause: unknown): UuidError {
  const message = `no randomness, so no id was made: ${messageOf(cause)}`;
  return new UuidError('ERR_UUID_BINARY', message, { cause });
}
