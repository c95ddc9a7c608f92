import { createCipheriv } from 'node:crypto';
import { v4 } from 'uuid';
import { reseed, Uuid, UuidGenerator, v7 } from 'uuidsmith';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { firstMisorder, hex } from '../support/helpers';

const NOW = 1_645_557_742_000;
const many = (length, make) => Array.from({ length }, (_, i) => make(i));

/** A repeatable source, as a test of a user's would have. */
function streamOf(seed) {
  const cipher = createCipheriv('chacha20', Buffer.alloc(32, `${seed},`), Buffer.alloc(16));
  return () => cipher.update(Buffer.alloc(16));
}

afterEach(() => {
  vi.useRealTimers();
});

describe('random', () => {
  const SHORT = many(16, (i) => [
    [`the first ${i}`, (bytes, next) => bytes.set(next().subarray(0, i))],
    [`all but byte ${i}`, (bytes, next) => bytes.set(next().fill(bytes[i], i, i + 1))],
  ]).flat();

  test.each(SHORT)('that fills %s is refused, every time', (_, fill) => {
    const next = streamOf(1);
    const generator = new UuidGenerator({ random: (bytes) => fill(bytes, next) });
    for (const method of ['v4', 'v7', 'v1', 'v4']) {
      expect(() => generator[method]()).toThrow(/^random must fill all 16 bytes/);
    }
  });

  test('that starts to fall short is refused then, or its draw is passed over', () => {
    const lengths = [16, 2, 8, 16];
    const generator = new UuidGenerator({ random: (bytes) => bytes.fill(1, 0, lengths.shift()) });
    generator.v4();
    expect(() => generator.v4()).toThrow(TypeError);
    expect(`${generator.v4()}`).toBe('01010101-0101-4101-8101-010101010101');
  });

  test('that is sound is believed, and each of its draws makes one id', () => {
    for (let seed = 0; seed < 500; seed++) {
      const [ours, theirs] = [streamOf(seed), streamOf(seed)];
      const generator = new UuidGenerator({ random: (bytes) => bytes.set(ours()) });
      expect(many(20, () => `${generator.v4()}`)).toEqual(many(20, () => v4({ random: theirs() })));
    }
    for (let byte = 0; byte < 256; byte++) {
      const generator = new UuidGenerator({ random: (bytes) => bytes.fill(byte) });
      expect(`${generator.v4()}`).toBe(v4({ random: Buffer.alloc(16, byte) }));
    }
  });

  test.each([
    ['reseed', {}, reseed],
    ['pool: false', { pool: false }, () => {}],
  ])('a draw that was made ahead does not outlast %s', (_, options, action) => {
    let calls = 0;
    // The first draw leaves a byte as it was, so a second is needed to see it change.
    const random = (bytes) => bytes.fill(++calls, calls === 1 ? 1 : 0);
    const generator = new UuidGenerator({ random, ...options });
    generator.v4();
    action();
    expect(hex(generator.v4().asBytes().subarray(12))).toBe('03030303');
  });
});

/** The millisecond and the counter, as one number. */
function positionOf(id) {
  const bits = Uuid.from(id).asU128();
  return ((bits >> 80n) << 42n) | (((bits >> 64n) & 0xfffn) << 30n) | ((bits >> 32n) & 0x3fffffffn);
}

/** The bits in the middle one of the steps between neighbours. */
function usualStepBits(ids) {
  const steps = ids.slice(1).map((id, i) => Number(positionOf(id) - positionOf(ids[i])));
  return Math.log2(steps.sort((a, b) => a - b)[steps.length >> 1]);
}

describe('while version 7 is ahead of the clock', () => {
  function aheadOf(clock, options) {
    const times = [NOW + 1e6];
    const generator = new UuidGenerator({ clock: () => times.shift() ?? clock(), ...options });
    return () => generator.v7();
  }

  function compatAhead() {
    vi.useFakeTimers({ now: 4e12 });
    v7();
    vi.setSystemTime(NOW);
    return () => v7();
  }

  test.each([
    ['a generator', () => aheadOf(() => NOW)],
    ['v7()', compatAhead],
    ['the built-in generator', () => Uuid.nowV7],
  ])('reseed makes %s leap by 41 bits, once', (_, start) => {
    const make = start();
    const leaps = many(200, () => reseed() ?? make());
    const steps = many(200, make);
    expect(firstMisorder([...leaps, ...steps])).toBe(-1);
    expect(usualStepBits(leaps)).toBeGreaterThan(39);
    expect(usualStepBits(steps)).toBe(0);
  });

  test('with pool: false, the largest steps still leave room for 8,192 ids in a millisecond', () => {
    const random = (bytes) => bytes.fill(0xff);
    const generator = new UuidGenerator({ pool: false, random, clock: () => NOW });
    const ids = many(8192, () => generator.v7());
    expect(ids.at(-1).getTimestamp().toMillis()).toBe(NOW);
    expect(usualStepBits(ids)).toBe(28);
  });

  test('reseed leaves a seeded stream alone', () => {
    const [first, second] = [1, 2].map(() => aheadOf(() => NOW, { seed: 1 }));
    const expected = many(3, first);
    expect(many(3, () => reseed() ?? second())).toEqual(expected);
  });

  test.each([
    ['moves', 1, 41],
    ['stands still', 0, 28],
  ])(
    'with pool: false and a clock that %s, steps have up to %i ms and %i bits',
    (_, tick, bits) => {
      let now = NOW;
      const ids = many(
        5000,
        aheadOf(() => (now += tick), { pool: false }),
      );
      expect(firstMisorder(ids)).toBe(-1);
      expect(usualStepBits(ids)).toBeGreaterThan(bits - 1.5);
      // The clock still catches up.
      expect(ids.at(-1).getTimestamp().toMillis() - NOW - 1e6).toBeLessThanOrEqual(2 + tick * 3000);
    },
  );
});
