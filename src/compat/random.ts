import { stamp } from '../native/build';
import { newV4, newV4Texts, onReseed } from '../native/generate';
import { ID, memory, moveToId, putId } from '../native/scratch';
import { Version } from '../types';
import { take, wordsOf } from '../uuid';
import { deliver, isTarget, leadingBytes } from './arrays';
import type { Version4Options } from './types';

const pool = { texts: '', next: 0 };
onReseed(() => {
  pool.texts = '';
  pool.next = 0;
});

/** Cutting a string costs a third of making one. */
function pooledText(): string {
  let start = pool.next;
  if (start === pool.texts.length) {
    pool.texts = newV4Texts();
    start = 0;
  }
  pool.next = start + 36;
  return pool.texts.slice(start, start + 36);
}

/** The caller's stand-in for random bytes, if there is one. */
export function givenRandom(options: Version4Options): Uint8Array | undefined {
  const random = options.random ?? options.rng?.() ?? undefined;
  if (random !== undefined && random.length < 16) {
    throw new Error('Random bytes length must be >= 16');
  }
  return random;
}

/** A random id, as text or written to `buf`. */
export function v4(options?: Version4Options, buf?: undefined, offset?: number): string;
export function v4<TBuf extends Uint8Array = Uint8Array>(
  options: Version4Options | undefined,
  buf: TBuf,
  offset?: number,
): TBuf;
export function v4(options?: Version4Options, buf?: Uint8Array, offset?: number): unknown {
  return options || isTarget(buf) ? v4With(options || {}, buf, offset || 0) : pooledText();
}

function v4With(options: Version4Options, buf: Uint8Array | undefined, offset: number): unknown {
  const random = givenRandom(options);
  if (random === undefined) {
    moveToId(newV4());
    return deliver(buf, offset);
  }
  const id = take(stamp(leadingBytes(random, 16, 'random'), Version.Random));
  const [versionByte, variantByte] = [memory[ID + 6] as number, memory[ID + 8] as number];
  // npm's v4 leaves these two in the caller's array, and a caller may count on it.
  random[6] = versionByte;
  random[8] = variantByte;
  putId(wordsOf(id));
  return deliver(buf, offset);
}
