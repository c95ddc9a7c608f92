// basics.ts in plain JavaScript, so that `v4`, `parse` and `stringify` bring no wasm into a bundle
// for a browser or an edge runtime. test/compat/plain.test.ts holds the two equal.
import { noRandomness, webCrypto } from '../support/runtime/web-crypto';
import type { Words } from '../support/types';
import { readWords } from '../support/words';
import { HYPHENATED } from './valid';

export const backend = 'wasm';

const draw = webCrypto();
const digitsOf = (word: number): string => (word >>> 0).toString(16).padStart(8, '0');

export function hyphenated({ uuid0, uuid1, uuid2, uuid3 }: Words): string {
  const [b, c] = [digitsOf(uuid1), digitsOf(uuid2)];
  return `${digitsOf(uuid0)}-${b.slice(0, 4)}-${b.slice(4)}-${c.slice(0, 4)}-${c.slice(4)}${digitsOf(uuid3)}`;
}

export function parseString(text: string): Words | undefined {
  if (!HYPHENATED.test(text)) return undefined;
  const digits = text.replaceAll('-', '');
  const wordAt = (at: number): number => Number.parseInt(digits.slice(at, at + 8), 16) | 0;
  return { uuid0: wordAt(0), uuid1: wordAt(8), uuid2: wordAt(16), uuid3: wordAt(24) };
}

export function stamp(bytes: Uint8Array, version: number): Words {
  const id = readWords(bytes, 0);
  return {
    ...id,
    uuid1: (id.uuid1 & ~0xf000) | (version << 12),
    uuid2: (id.uuid2 & 0x3fff_ffff) | 0x8000_0000,
  };
}

/** It keeps no randomness between calls, so there is none for `reseed` to drop. */
export function newV4(): Words {
  const bytes = new Uint8Array(16);
  try {
    draw(bytes);
  } catch (error) {
    throw noRandomness(error);
  }
  return stamp(bytes, 4);
}

export function newV4Text(): string {
  return hyphenated(newV4());
}
