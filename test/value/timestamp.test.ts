import { inspect } from 'node:util';
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { Timestamp } from 'uuidsmith';
import { expect, test } from 'vitest';

/** RFC 9562, appendix A. */
const UNIX_EPOCH_TICKS = 122_192_928_000_000_000n;
const LAST_TICK = UNIX_EPOCH_TICKS + 2n ** 48n * 10_000n - 1n;

test('every tick of the range survives both forms', () => {
  const examples = [[0n], [UNIX_EPOCH_TICKS - 1n], [UNIX_EPOCH_TICKS], [LAST_TICK]];
  const property = fc.property(fc.bigInt(0n, LAST_TICK), (ticks) => {
    const time = Timestamp.fromGregorian(ticks);
    const [seconds, nanos] = time.toUnix();
    expect(nanos >= 0 && nanos < 1e9).toBe(true);
    expect(BigInt(seconds) * 10n ** 9n + BigInt(nanos)).toBe((ticks - UNIX_EPOCH_TICKS) * 100n);
    expect(Timestamp.fromUnix(seconds, nanos).toGregorian()).toBe(ticks);
    expect(time.toDate().getTime()).toBe(seconds * 1000 + Math.floor(nanos / 1e6));
  });
  fc.assert(property, { examples });
});

test('the range ends where it says', () => {
  expect(() => Timestamp.fromGregorian(LAST_TICK + 1n)).toThrow(RangeError);
  expect(() => Timestamp.fromUnix(281_474_976_710, 656_000_000)).toThrow(RangeError);
  expect(() => Timestamp.from(new Date('1582-10-14T23:59:59.999Z'))).toThrow(RangeError);
});

test('text is ISO 8601 and loses no tick', () => {
  expect(`${Timestamp.fromGregorian(0n)}`).toBe('1582-10-15T00:00:00.000Z');
  expect(JSON.stringify(Timestamp.fromUnix(-1, 1299))).toBe('"1969-12-31T23:59:59.0000012Z"');
  expect(inspect(Timestamp.from(0))).toBe('Timestamp(1970-01-01T00:00:00.000Z)');
});

test('equal times are deeply equal, however they were given', () => {
  for (const time of [
    -0,
    new Date(0),
    runInNewContext('new Date(0)'),
    Timestamp.fromUnix(-0, -0),
  ]) {
    expect(Timestamp.from(time)).toStrictEqual(Timestamp.from(0));
  }
  expect(Timestamp.fromUnix(0, 100)).not.toEqual(Timestamp.from(0));
});

test('now is the system clock', () => {
  expect(Math.abs(Timestamp.now().toMillis() - Date.now())).toBeLessThan(5000);
});
