import fc from 'fast-check';
import { NIL, v5 } from 'uuid';
import { Domain, reseed, UuidGenerator } from 'uuidsmith';
import { describe, expect, test, vi } from 'vitest';
import { expectCode, firstMisorder, hex } from '../support/helpers';

const NOW = 1_645_557_742_000;
const DECADE = 3652 * 86_400_000;
const NODE = [2, 0, 0, 0, 0, 1];
const millisOf = (id) => id.getTimestamp().toMillis();

/** The worst case: every generator has the same identity, and the same bits in every draw. */
function start(clock, options = {}) {
  const random = (bytes) => bytes.fill(0x55);
  return new UuidGenerator({ clock: () => clock.now, random, maxAheadMillis: 60_000, ...options });
}

function memoryStore(text?) {
  const store = {
    text,
    load: () => store.text,
    save: vi.fn((text) => void Object.assign(store, { text })),
  };
  return store;
}

/** Written from docs/generators.md, and not by the library. */
function saved(reservedUntil, restarts?) {
  const checksum = v5([reservedUntil, restarts ?? []].flat().join(' '), NIL);
  const version = restarts === undefined ? 1 : 2;
  return { format: 'uuidsmith-state', version, reservedUntil, lastV2: [], restarts, checksum };
}

describe.each(['v1', 'v6', 'v7'])('%s', (method) => {
  test.each([undefined, memoryStore])(
    'starts again just past the limit, with store %#',
    (store) => {
      const clock = { now: NOW + 60_000 };
      const generator = start(clock, { store: store?.() });
      const times = [NOW + 60_000, NOW, NOW - 1, NOW].map((now) => {
        clock.now = now;
        return millisOf(generator[method]());
      });
      expect(times).toEqual([NOW + 60_000, NOW + 60_000, NOW - 1, NOW]);
    },
  );

  test('stays ahead by default', () => {
    const clock = { now: NOW + DECADE };
    const generator = start(clock, { maxAheadMillis: undefined });
    generator[method]();
    clock.now = NOW;
    expect(millisOf(generator[method]())).toBe(NOW + DECADE);
  });

  test.each([
    ['its own node, and follows it', {}, NOW],
    ['a given node, and in the end stays ahead', { node: NODE }, NOW + DECADE],
  ])('never repeats under a clock that flaps 20,000 times, with %s', (_, options, last) => {
    const clock = { now: NOW };
    const generator = start(clock, options);
    const ids = Array.from({ length: 40_001 }, (_, i) => {
      clock.now = NOW + (i % 2) * DECADE;
      return generator[method]();
    });
    expect(new Set(ids.map(String)).size).toBe(ids.length);
    expect([millisOf(ids[32_766]), millisOf(ids.at(-1))]).toEqual([NOW, last]);
  });
});

test('the system clock is held to the limit too', () => {
  const store = memoryStore(JSON.stringify(saved(Date.now() + DECADE)));
  const id = new UuidGenerator({ store, maxAheadMillis: 60_000 }).v7();
  expect(Math.abs(millisOf(id) - Date.now())).toBeLessThan(10_000);
});

test('and without a store', () => {
  // Steps of 41 bits, one for each reseed, carry version 7 ahead of any clock.
  const generator = start(null, { clock: undefined, maxAheadMillis: 0 });
  const leads = Array.from(
    { length: 5000 },
    () => reseed() ?? millisOf(generator.v7()) - Date.now(),
  );
  expect(Math.max(...leads)).toBeLessThanOrEqual(process.platform === 'win32' ? 20 : 1);
});

test('version 2 does not start again', () => {
  const clock = { now: NOW + DECADE };
  const generator = start(clock);
  const [before] = [generator.v2(Domain.Org, 1), generator.v7()];
  clock.now = NOW;
  expect(millisOf(generator.v7())).toBe(NOW);
  const after = generator.v2(Domain.Org, 1);
  expect([millisOf(after), after.getClockSequence()]).toEqual([millisOf(before), 1]);
});

test.each([
  [0, 1],
  [500, 250],
  [60_000, 1000],
])('under a limit of %i ms, it reserves %i', (maxAheadMillis, reserved) => {
  const store = memoryStore();
  start({ now: NOW }, { store, maxAheadMillis }).v7();
  expect(JSON.parse(store.text)).toEqual(saved(NOW + reserved));
});

test('a store that is lost takes neither the order nor the count with it', () => {
  const store = memoryStore(JSON.stringify(saved(NOW, 3)));
  const clock = { now: NOW };
  const generator = start(clock, { store });
  generator.v6();
  store.text = undefined;
  clock.now += 1000;
  generator.v6();
  expect(JSON.parse(store.text)).toEqual(saved(NOW + 2000, 3));

  // Nor does a neighbour that has started again from an earlier time.
  store.text = JSON.stringify(saved(NOW, 4));
  clock.now = NOW;
  generator.v2(Domain.Org, 1);
  expect(millisOf(generator.v6())).toBe(NOW + 2000);
});

test("starting again for a neighbour's wrong reading keeps our order", () => {
  const [store, clock] = [memoryStore(), { now: NOW + 5000 }];
  const ours = start(clock, { store });
  const before = ours.v7();
  start({ now: NOW + DECADE }, { store }).v7();
  clock.now = NOW;
  ours.v2(Domain.Org, 1);
  const after = ours.v7();
  expect([before < after, millisOf(after)]).toEqual([true, NOW + 6000]);
});

test('the generator shows its new clock sequence, and keeps its node', () => {
  const clock = { now: NOW + DECADE };
  const generator = start(clock, { node: NODE, clockSequence: 5 });
  generator.v7();
  clock.now = NOW;
  const id = generator.v6();
  expect(id.getClockSequence()).toBe(generator.clockSequence);
  expect(generator.clockSequence).toBeGreaterThan(1000);
  expect([hex(id.getNodeId()), hex(generator.node)]).toEqual([hex(NODE), hex(NODE)]);
});

test('a store of version 1 is recovered, as version 2, even from past the end of version 6', () => {
  const store = memoryStore(JSON.stringify(saved(2 ** 48)));
  const first = start({ now: NOW }, { store }).v6();
  expect([millisOf(first), JSON.parse(store.text)]).toEqual([NOW, saved(NOW + 1000, 1)]);

  const second = start({ now: 0 }, { store, maxAheadMillis: undefined }).v6();
  expect([millisOf(second), second.getClockSequence()]).toEqual([
    NOW + 1000,
    first.getClockSequence(),
  ]);
  expect(JSON.parse(store.text)).toMatchObject({ version: 2, restarts: 1 });
});

test.each([
  [{ ...saved(NOW, 1), restarts: 2 }, 'checksum'],
  [saved(NOW, 0), 'restarts'],
  [saved(NOW, 1.5), 'restarts'],
  [{ ...saved(NOW, 1), version: 1 }, 'checksum'],
  [{ ...saved(NOW, 1), version: 3 }, 'version 3'],
])('a damaged state of version 2 is refused: %j', (state, cause) => {
  const call = () => start({ now: NOW }, { store: memoryStore(JSON.stringify(state)) });
  expect(expectCode(call, 'ERR_UUID_STATE').message).toContain(cause);
});

test.each([10, 500, 60_000])('quick restarts stay in order and within a limit of %i', (limit) => {
  const [store, clock] = [memoryStore(), { now: NOW }];
  const ids = Array.from({ length: 300 }, () => {
    clock.now += 3;
    const id = start(clock, { store, maxAheadMillis: limit }).v7();
    expect(millisOf(id) - clock.now).toBeLessThanOrEqual(limit);
    return id;
  });
  expect([firstMisorder(ids), JSON.parse(store.text).version]).toEqual([-1, 1]);
});

test("a neighbour's wrong reading neither marks our ids nor costs our order", () => {
  const [store, clock, wrong] = [memoryStore(), { now: NOW }, { now: NOW + DECADE }];
  const [ours, theirs] = [start(clock, { store }), start(wrong, { store })];
  const ids = [ours.v6()];
  theirs.v6();
  wrong.now = NOW;
  for (; clock.now < NOW + 5000; clock.now += 100) {
    ids.push(ours.v6());
    wrong.now = clock.now;
    if (clock.now > NOW + 2000) expect(millisOf(theirs.v6()) - clock.now).toBeLessThan(1100);
  }
  expect([firstMisorder(ids), millisOf(ids.at(-1)) < NOW + 6100]).toEqual([-1, true]);
  expect(JSON.parse(store.text).restarts).toBeLessThanOrEqual(2);
});

test('restarts, neighbours and failing saves never repeat, and no id is past the limit', () => {
  const step = fc.record({
    who: fc.nat(2),
    action: fc.constantFrom('v1', 'v2', 'v6', 'v6', 'v7', 'v7', 'restart', 'failSave'),
    offset: fc.constantFrom(0, 0, 0, 1, 999, 1000, 5000, -5000, DECADE, DECADE),
  });
  const limits = fc.array(fc.constantFrom(0, 2000, 2000, undefined), {
    minLength: 3,
    maxLength: 3,
  });
  const steps = fc.array(step, { maxLength: 80, size: 'max' });
  const property = fc.property(limits, steps, (limits, steps) => {
    const [store, clock, ids] = [memoryStore(), { now: NOW }, []];
    const open = (who) => start(clock, { store, maxAheadMillis: limits[who] });
    const generators = [0, 1, 2].map(open);
    for (const { who, action, offset } of steps) {
      clock.now = NOW + offset;
      if (action === 'restart') generators[who] = open(who);
      else if (action === 'failSave') store.save.mockImplementationOnce(() => JSON.parse('full'));
      else {
        try {
          ids.push(generators[who][action](Domain.Org, 1));
        } catch (error) {
          expect(error.cause).toBeInstanceOf(SyntaxError);
          continue;
        }
        const limit = action === 'v2' ? Infinity : (limits[who] ?? Infinity);
        // The limit is on the last id, and the next may take the millisecond after it.
        expect(millisOf(ids.at(-1)) - clock.now).toBeLessThanOrEqual(limit + 1);
      }
    }
    expect(new Set(ids.map(String)).size).toBe(ids.length);
  });
  fc.assert(property, { numRuns: 1500 });
});

test.each([
  [RangeError, { maxAheadMillis: -1 }],
  [RangeError, { maxAheadMillis: Number.NaN }],
  [TypeError, { maxAheadMillis: '1' }],
  [TypeError, { additionalPrecision: 1 }],
])('%o for %o', (type, options) => {
  expect(() => new UuidGenerator(options)).toThrow(type);
});
