import { reseeds } from '../boundary/reseed';
import { lengthOf } from '../support/bytes';
import { isPromise } from '../support/check';

const ALL_BYTES = 0xffff;
/** A sound source leaves this many bytes as they were once in 2^67 draws. */
const SURELY_SHORT = 10;
/** And this many once in 2^21. Such a draw is passed over. */
const PERHAPS_SHORT = 4;
const MAX_TRIES = 16;

/** What a byte holds before it is filled. It differs from place to place, and from try to try. */
function markAt(index: number, tries: number): number {
  return 0x83 + index * 6 + tries;
}

/**
 * Draws from the user's `random`, and sees to it that every byte is filled.
 *
 * A byte that is left as it was may have been filled with that very value. So until each of the 16
 * has been seen to change, it draws again. Those draws serve the next ids, so that a repeatable
 * source gives the same ids whether or not that happens.
 */
export class SuppliedRandom {
  /** A bit for each byte that has never changed. */
  private unproven = ALL_BYTES;
  private spare: Uint8Array[] = [];
  private spareSince = 0;

  constructor(
    private readonly random: (bytes: Uint8Array) => unknown,
    private readonly mayPool: boolean,
  ) {}

  draw(): Uint8Array {
    const spare = this.spareSince === reseeds.count ? this.spare.shift() : undefined;
    if (spare !== undefined) return spare;

    const draws: Uint8Array[] = [];
    for (let tries = 0; this.unproven !== 0 || draws.length === 0; tries++) {
      if (tries === MAX_TRIES) throw notFilled();
      const bytes = this.attempt(tries);
      if (bytes !== undefined) draws.push(bytes);
    }
    const first = draws.shift() as Uint8Array;
    this.spare = this.mayPool ? draws : [];
    this.spareSince = reseeds.count;
    return first;
  }

  private attempt(tries: number): Uint8Array | undefined {
    const { random } = this;
    // New each time, and copied afterwards, since the callback may keep it.
    const given = new Uint8Array(16);
    for (let i = 0; i < 16; i++) given[i] = markAt(i, tries);
    if (isPromise(random(given)) || lengthOf(given) !== 16) throw notFilled();

    const bytes = new Uint8Array(16);
    let [unchanged, count] = [0, 0];
    for (let i = 0; i < 16; i++) {
      bytes[i] = given[i] as number;
      if (given[i] !== markAt(i, tries)) continue;
      unchanged |= 1 << i;
      count++;
    }
    if (count >= SURELY_SHORT) throw notFilled();
    this.unproven &= unchanged;
    return count < PERHAPS_SHORT ? bytes : undefined;
  }
}

function notFilled(): TypeError {
  return new TypeError(
    'random must fill all 16 bytes of the array that it is given, before it returns',
  );
}
