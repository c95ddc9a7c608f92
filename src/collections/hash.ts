// Simple tabulation hashing: each of an id's 16 bytes picks a random word, and the words are
// XORed. For any keys chosen without knowing the words, linear probing then takes constant
// expected time.
import { fillRandom } from '../boundary/bulk';

const WORDS = new Int32Array(16 * 256);
/** They are drawn late: most programs need none, and workerd gives none while a module loads. */
const words = { areDrawn: false };

function draw(): void {
  fillRandom(new Uint8Array(WORDS.buffer));
  words.areDrawn = true;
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
  if (!words.areDrawn) draw();
  return hashWord(a, 0) ^ hashWord(b, 1024) ^ hashWord(c, 2048) ^ hashWord(d, 3072);
}
