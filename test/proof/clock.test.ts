import { Uuid, UuidGenerator } from 'uuidsmith';
import { describe, expect, test } from 'vitest';
import { scale } from './scale';

/** 0.1 s after a second's boundary. */
const START = 1_700_000_000_100;
const YEAR = 365 * 86_400_000;
const COUNT = scale(20_000, 1_000_000);

/** Each is the clock's reading for the nth id. */
const FAULTS = {
  'is frozen': () => START,
  'steps back 1 ms': (n) => START - (n > COUNT / 2 ? 1 : 0),
  'wobbles by 1 ms': (n) => START + (n % 2),
  "steps back 0.2 s across a second's boundary, then runs on": (n) =>
    START + (n < 50 ? 0 : (n >> 4) - 200),
  'steps back a year': (n) => START + (n >> 4) - (n > COUNT / 2 ? YEAR : 0),
  'runs backwards': (n) => START - n,
  'jumps a year ahead': (n) => START + (n >> 4) + (n > COUNT / 2 ? YEAR : 0),
  'jumps ahead and returns': (n) => START + (n === 100 ? YEAR : n),
};

describe.each(['v1', 'v6', 'v7'])('%s neither repeats, misorders nor lags', (method) => {
  test.each(Object.keys(FAULTS))('when the clock %s', (fault) => {
    let n = 0;
    // Constant randomness leaves everything to the time and the counter.
    const random = (bytes) => bytes.fill(0xff);
    const generator = new UuidGenerator({ clock: () => FAULTS[fault](n), random });
    const total = fault === 'is frozen' ? 1_000_000 : COUNT;
    const failures = [];
    for (let last = Uuid.nil(), latest = 0; n < total; n++) {
      const id = method === 'v1' ? generator.v1().toV6() : generator[method]();
      latest = Math.max(latest, FAULTS[fault](n));
      // Only a Gregorian id may borrow time, a tick for each.
      const ahead = id.getTimestamp().toMillis() - latest;
      const allowed = method === 'v7' ? 0 : n / 10_000;
      if (last.compare(id) >= 0 || ahead < 0 || ahead > allowed) failures.push(n);
      last = id;
    }
    expect(failures.slice(0, 5)).toEqual([]);
  });
});

// The carry out of the 42nd bit takes 2^41 ids to reach, so the crate's tests start next to it.
test.each(Array.from({ length: 41 }, (_, i) => i + 1))(
  'the v7 counter carries into bit %i',
  (bit) => {
    const start = 2n ** BigInt(bit) - 1n;
    const random = (bytes) => new DataView(bytes.fill(0).buffer).setBigUint64(0, start);
    const generator = new UuidGenerator({ clock: () => 5, random });
    for (const counter of [start, start + 1n]) {
      const bits = counter.toString(2).padStart(42, '0');
      const expected = `0b101_0111_${bits.slice(0, 12)}_10_${bits.slice(12)}_${'0'.repeat(32)}`;
      expect(generator.v7().asU128()).toBe(BigInt(expected.replaceAll('_', '')));
    }
  },
);
