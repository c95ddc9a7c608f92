import fc from 'fast-check';
import { v1, v6, validate, version } from 'uuid';
import { Domain, reseed, Timestamp, Uuid } from 'uuidsmith';
import { expect, test } from 'vitest';
import { bytesOf, expectCode, firstMisorder, hex } from '../support/helpers';

const many = (make, length = 20_000) => Array.from({ length }, () => make());

test.each([
  [1, Uuid.nowV1],
  [4, Uuid.newV4],
  [6, Uuid.nowV6],
  [7, Uuid.nowV7],
])('version %i ids are valid to npm uuid and all differ', (number, make) => {
  const texts = many(make).map(String);
  expect(texts.filter((text) => !validate(text) || version(text) !== number)).toEqual([]);
  expect(new Set(texts).size).toBe(texts.length);
});

test.each([
  ['nowV1', () => Uuid.nowV1().toV6()],
  ['nowV6', Uuid.nowV6],
  ['nowV7', Uuid.nowV7],
])('%s reads the clock afresh and only rises', async (_, make) => {
  expect(firstMisorder(many(make))).toBe(-1);
  await new Promise((resolve) => setTimeout(resolve, 30));
  const [before, id, after] = [Date.now(), make(), Date.now()];
  // Windows lets Date.now() differ from the precise clock by a little.
  const slack = process.platform === 'win32' ? 20 : 0;
  expect(id.getTimestamp().toMillis()).toBeGreaterThanOrEqual(before - slack);
  expect(id.getTimestamp().toMillis()).toBeLessThanOrEqual(after + slack);
});

test('version 7 counts by one within a millisecond and starts afresh in the next', () => {
  const parts = many(Uuid.nowV7, 100_000).map((id) => {
    const bits = id.asU128();
    const counter = (((bits >> 64n) & 0xfffn) << 30n) | ((bits >> 32n) & 0x3fffffffn);
    return { millis: bits >> 80n, counter };
  });
  const steps = parts.slice(1).map((part, i) => ({
    sameMillis: part.millis === parts[i].millis,
    byOne: part.counter === parts[i].counter + 1n,
  }));
  expect(steps.filter((step) => step.sameMillis !== step.byOne)).toEqual([]);
  expect(new Set(steps.map((step) => step.byOne)).size).toBe(2);
});

test('an id for a given time does not shift the default ids', () => {
  const future = Date.now() + 365 * 86_400_000;
  for (const make of [Uuid.newV1, Uuid.newV6, Uuid.newV7]) {
    expect(make(future).getTimestamp().toMillis()).toBe(future);
  }
  for (const make of [Uuid.nowV1, Uuid.nowV6, Uuid.nowV7]) {
    expect(make().getTimestamp().toMillis()).toBeLessThan(Date.now() + 10_000);
  }
});

test('a generated node is multicast, and a given one is used once and as it is', () => {
  const own = Uuid.nowV1().getNodeId();
  expect(hex(Uuid.nowV6([2, 0, 0, 0, 0, 9]).getNodeId())).toBe('020000000009');
  expect(Uuid.nowV6().getNodeId()).toEqual(own);
  const drawn = many(() => Uuid.newV1(0).getNodeId(), 100);
  expect([own, ...drawn].filter((node) => node[0] % 2 === 0)).toEqual([]);
  expect(new Set(drawn.map(hex)).size).toBe(100);
});

test('newV1 and newV6 agree with npm uuid', () => {
  const parts = fc.record({
    msecs: fc.integer({ min: -12_219_292_800_000, max: 2 ** 46 }),
    nsecs: fc.nat(9999),
    clockseq: fc.nat(0x3fff),
    node: bytesOf(6),
  });
  fc.assert(
    fc.property(parts, (options) => {
      const ticks = (BigInt(options.msecs) + 12_219_292_800_000n) * 10_000n + BigInt(options.nsecs);
      const rest = { node: options.node, clockSequence: options.clockseq };
      expect(Uuid.newV1(Timestamp.fromGregorian(ticks), rest).toString()).toBe(v1(options));
      expect(Uuid.newV6(Timestamp.fromGregorian(ticks), rest).toString()).toBe(v6(options));
    }),
  );
});

test('times at both ends of each range, and before 1970, come back exactly', () => {
  for (const ticks of [0n, 122_192_927_999_999_999n, 2n ** 60n - 1n]) {
    expect(Uuid.newV1(Timestamp.fromGregorian(ticks)).getTimestamp().toGregorian()).toBe(ticks);
  }
  expect(Uuid.newV6(new Date('1969-07-20T20:17:40Z')).getTimestamp().toUnix()).toEqual([
    -14_182_940, 0,
  ]);
  for (const millis of [0, 2 ** 48 - 1]) {
    expect(Uuid.newV7(millis).getTimestamp().toMillis()).toBe(millis);
  }
});

test('rangeV7 gives the bounds of a window', () => {
  expect(Uuid.rangeV7(0x17f22e279b0, new Date(0x17f22e279b1)).map(String)).toEqual([
    '017f22e2-79b0-7000-8000-000000000000',
    '017f22e2-79b1-7fff-bfff-ffffffffffff',
  ]);
});

test('version 2 defaults to the uid and the gid', ({ skip }) => {
  skip(process.getuid === undefined, 'no uid on this platform');
  expect(Uuid.nowV2(Domain.Person).getLocalId()).toBe(process.getuid());
  expect(Uuid.nowV2(Domain.Group).getLocalId()).toBe(process.getgid());
});

test('version 2 runs out rather than repeat', () => {
  const ids = [];
  // The loop may cross into a new period, once.
  expectCode(() => many(() => ids.push(Uuid.nowV2(Domain.Org, 5)), 129), 'ERR_UUID_EXHAUSTED');
  const lastPeriod = ids.at(-1).getTimestamp().toMillis();
  expect(ids.filter((id) => id.getTimestamp().toMillis() === lastPeriod)).toHaveLength(64);
  expect(new Set(ids.map(String)).size).toBe(ids.length);
});

test('reseed renews the node and keeps the order', () => {
  const before = [Uuid.nowV6(), Uuid.nowV7()];
  reseed();
  const after = [Uuid.nowV6(), Uuid.nowV7()];
  expect(after[0].getNodeId()).not.toEqual(before[0].getNodeId());
  expect([before[0] < after[0], before[1] < after[1]]).toEqual([true, true]);
});
