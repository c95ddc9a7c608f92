// Simple tabulation hashing: each of an id's 16 bytes picks a random word, and the words are
// XORed. For any keys chosen without knowing the words, linear probing then takes constant
// expected time.
import { fillRandom } from '../boundary/bulk';
import { webCrypto } from '../support/runtime/web-crypto';

const WORDS = new Int32Array(16 * 256);
/** They are drawn late, because most programs need none. */
const words = { areSecret: false, calls: 0 };
/** A draw that fails throws, which takes as long as many look-ups. */
const CALLS_PER_DRAW = 64;

/**
 * Readies `hash`, and says whether its words are secret. There is no randomness while a workerd
 * module loads, so `Math.random` stands in until a later call gets some. That changes every hash.
 */
export function tryToMakeSecret(): boolean {
  if (!words.areSecret && words.calls++ % CALLS_PER_DRAW === 0) draw();
  return words.areSecret;
}

/** The core cannot start where wasm is forbidden, and Web Crypto may still work there. */
function draw(): void {
  const bytes = new Uint8Array(WORDS.byteLength);
  for (const fill of [fillRandom, webCrypto()]) {
    try {
      fill(bytes);
      WORDS.set(new Int32Array(bytes.buffer));
      words.areSecret = true;
      return;
    } catch {}
  }
  if (words.calls === 1) WORDS.set(WORDS.map(() => Math.random() * 2 ** 32));
}

function hashWord(word: number, first: number): number {
  return (
    (WORDS[first + (word & 0xff)] as number) ^
    (WORDS[first + 256 + ((word >>> 8) & 0xff)] as number) ^
    (WORDS[first + 512 + ((word >>> 16) & 0xff)] as number) ^
    (WORDS[first + 768 + (word >>> 24)] as number)
  );
}

export function hash(a: number, b: number, c: number, d: number): number {
  return hashWord(a, 0) ^ hashWord(b, 1024) ^ hashWord(c, 2048) ^ hashWord(d, 3072);
}
