import { Timestamp, Uuid } from 'uuidsmith';
import { compareJava, compareSqlServer, compareTimeUuid, rangeTimeUuid } from 'uuidsmith/interop';
import { expect, test } from 'vitest';
import { expectCode, SAMPLE, unhex } from '../support/helpers';
import real from './orders.json';

const COMPARATORS = Object.entries({ compareJava, compareSqlServer, compareTimeUuid });

test.each(COMPARATORS)('%s agrees with the real thing on every pair', (name, compare) => {
  const { ids } = real[name];
  const found = ids.map((a) => ids.map((b) => compare(Uuid.parse(a), b)));
  expect(found).toEqual(ids.map((_, i) => ids.map((_, j) => Math.sign(i - j))));
  expect(ids.toReversed().map(unhex).sort(compare)).toEqual(ids.map(unhex));
});

test.each(COMPARATORS)('%s refuses what is not an id', (_, compare) => {
  expect(() => compare(Uuid.nowV1(), 5)).toThrow(/^b must be/);
  expectCode(() => compare('nonsense', Uuid.nowV1()), 'ERR_UUID_LENGTH');
});

test('only version 1 is a timeuuid', () => {
  expectCode(() => compareTimeUuid(SAMPLE, Uuid.nowV1()), 'ERR_UUID_VERSION');
  expectCode(() => compareTimeUuid(Uuid.nowV1(), Uuid.nowV6()), 'ERR_UUID_VERSION');
});

test("rangeTimeUuid gives the driver's bounds", () => {
  const { cases } = real.rangeTimeUuid;
  cases.forEach((from, i) => {
    for (const to of cases.slice(i)) {
      expect(rangeTimeUuid(new Date(from.millis), to.millis).map(String)).toEqual([
        from.min,
        to.max,
      ]);
    }
  });
});

test('a range covers whole milliseconds, as far as version 1 goes', () => {
  const within = Timestamp.fromUnix(0, 500_000);
  expect(rangeTimeUuid(within, within)).toEqual(rangeTimeUuid(0, 0));
  const end = Timestamp.fromGregorian(2n ** 60n - 1n).toMillis();
  expect(String(rangeTimeUuid(0, end)[1])).toBe('ffffffff-ffff-1fff-bf7f-7f7f7f7f7f7f');
  expect(() => rangeTimeUuid(0, end + 1)).toThrow(RangeError);
  expect(() => rangeTimeUuid(1, 0)).toThrow(RangeError);
});
