import { randomFillSync } from 'node:crypto';
import { join } from 'node:path';
import {
  Domain,
  fileStore,
  setDefaultGenerator,
  stringify,
  Uuid,
  UuidArray,
  UuidGenerator,
  v1,
  v4,
  v6,
  v7,
} from 'uuidsmith';
import { requestId } from 'uuidsmith/http';
import { afterEach, expect, test, vi } from 'vitest';
import { expectCode, hex, IS_NATIVE, temporaryFolder } from '../support/helpers';

const NOW = 1_645_557_742_000;
const seeded = () => new UuidGenerator({ seed: 7, clock: () => NOW });
const millisOf = (id) => Uuid.from(id).getTimestamp().toMillis();

afterEach(() => {
  setDefaultGenerator(undefined);
  vi.useRealTimers();
});

function headerOf(middleware) {
  const setHeader = vi.fn();
  middleware({ headers: {} }, { setHeader }, () => {});
  return setHeader.mock.calls[0][1];
}
const middleware = { 4: requestId(), 7: requestId({ version: 7 }) };
const twice = (make) => () => [make(), make()];
const written = (make) => twice(() => stringify(make(undefined, new Uint8Array(20), 4), 4));

test.each([
  ...[twice(Uuid.nowV1), () => UuidArray.nowV1(2), twice(v1), written(v1)].map((make) => [
    'v1',
    make,
  ]),
  ['v2', twice(() => Uuid.nowV2(Domain.Org, 1))],
  ...[twice(Uuid.newV4), () => UuidArray.newV4(2), twice(v4), written(v4)].map((make) => [
    'v4',
    make,
  ]),
  ...[twice(Uuid.nowV6), () => UuidArray.nowV6(2), twice(v6), written(v6)].map((make) => [
    'v6',
    make,
  ]),
  ...[twice(Uuid.nowV7), () => UuidArray.nowV7(2), twice(v7), written(v7)].map((make) => [
    'v7',
    make,
  ]),
  ['v4', () => UuidArray.view(new Uint8Array(32)).fillV4()],
  ['v7', () => UuidArray.view(new Uint8Array(32)).fillV7()],
  ['v4', twice(() => headerOf(middleware[4]))],
  ['v7', twice(() => headerOf(middleware[7]))],
])('default %s ids come from it, way %#, and not once it is taken away', (method, make) => {
  const twin = seeded();
  const expected = twice(() => `${twin[method](Domain.Org, 1)}`);
  make();
  setDefaultGenerator(seeded());
  expect(Array.from(make(), String)).toEqual(expected());
  setDefaultGenerator(undefined);
  expect(Array.from(make(), String)).not.toContain(expected()[0]);
});

test('a node that is given with the call is still used', () => {
  setDefaultGenerator(new UuidGenerator({ clock: () => NOW, clockSequence: 0x33c8 }));
  const node = [0x9f, 0x6b, 0xde, 0xce, 0xd8, 0x46];
  expect(`${Uuid.nowV1(node)}`).toBe('c232ab00-9414-11ec-b3c8-9f6bdeced846');
  expect(`${Uuid.nowV6(node)}`).toBe('1ec9414c-232a-6b01-b3c8-9f6bdeced846');
});

test('calls with a time or options of their own pass it by', () => {
  const [clock, random] = [vi.fn(), vi.fn()];
  setDefaultGenerator(new UuidGenerator({ clock, random }));
  const ids = [Uuid.newV7(5), Uuid.newV1(5), v1({ msecs: 5 }), v6({ msecs: 5 }), v7({ msecs: 5 })];
  expect(ids.map(millisOf)).toEqual(Array(5).fill(5));
  expect(v4({ random: new Uint8Array(16) })).toBe('00000000-0000-4000-8000-000000000000');
  expect([...clock.mock.calls, ...random.mock.calls]).toEqual([]);
});

test('it returns the one before, and refuses what is no generator', () => {
  const [first, second] = [seeded(), seeded()];
  expect(setDefaultGenerator(first)).toBeUndefined();
  for (const wrong of [null, {}, UuidGenerator]) {
    expect(() => setDefaultGenerator(wrong)).toThrow(TypeError);
  }
  expect(setDefaultGenerator(second)).toBe(first);
  expect(setDefaultGenerator(undefined)).toBe(second);
});

test('its callbacks may ask for default ids, and may throw', () => {
  const clock = vi.fn(() => Uuid.nowV7().getTimestamp().toMillis() + 1e9);
  setDefaultGenerator(new UuidGenerator({ clock }));
  clock.mockImplementationOnce(() => JSON.parse('no time'));
  expect(Uuid.nowV7).toThrow(SyntaxError);
  expect(millisOf(Uuid.nowV7()) - Date.now()).toBeGreaterThan(9e8);
});

test('inside its callbacks default ids are the built-in ones, also when it is called itself', () => {
  const inner = [];
  const log = () => void inner.push(Uuid.nowV7());
  const generator = new UuidGenerator({
    clock: () => log() ?? NOW,
    random: (bytes) => log() ?? randomFillSync(bytes),
    store: { load: log, save: log },
  });
  setDefaultGenerator(generator);
  expect([generator.v4().getVersion(), millisOf(generator.v7())]).toEqual([4, NOW]);
  expect(inner.filter((id) => Date.now() - millisOf(id) > 10_000)).toEqual([]);
});

test('with a node given in the call, no id repeats once the clock sequences are spent', () => {
  let calls = 0;
  const clock = () => NOW + (calls++ % 2) * 1000;
  setDefaultGenerator(new UuidGenerator({ clock, maxAheadMillis: 0 }));
  const ids = Array.from({ length: 40_000 }, () => `${Uuid.nowV6([2, 0, 0, 0, 0, 1])}`);
  expect(new Set(ids).size).toBe(ids.length);
});

test('an array is not half filled when a callback throws or detaches it', () => {
  const array = UuidArray.view(new Uint8Array(32));
  const times = [NOW, Number.NaN];
  setDefaultGenerator(new UuidGenerator({ clock: () => times.shift() }));
  expect(() => array.fillV7()).toThrow(RangeError);
  expect(hex(array.bytes)).toBe('0'.repeat(64));

  const { buffer } = array.bytes;
  const clock = () => {
    if (buffer.byteLength > 0) structuredClone(buffer, { transfer: [buffer] });
    return NOW;
  };
  setDefaultGenerator(new UuidGenerator({ clock }));
  expectCode(() => array.fillV7(), 'ERR_UUID_LENGTH');
});

test('the recipe for fake timers', () => {
  setDefaultGenerator(new UuidGenerator({ clock: () => Date.now(), maxAheadMillis: 0 }));
  vi.useFakeTimers();
  for (const now of [2e12, 1e12, 1e12 + 1]) {
    vi.setSystemTime(now);
    const ids = [Uuid.nowV7(), Uuid.nowV6(), v7(), v1(), UuidArray.nowV7(2).at(1)];
    expect(ids.map(millisOf)).toEqual(Array(5).fill(now));
  }
});

test('the recipe for FIPS', () => {
  const random = vi.fn(randomFillSync);
  setDefaultGenerator(new UuidGenerator({ random }));
  const tails = [v4(), v7(), `${Uuid.newV4()}`].map((text) => text.slice(-8));
  const drawn = random.mock.results.map(({ value }) => hex(value).slice(-8));
  expect(drawn.slice(0, 3)).toEqual(tails);
});

test.runIf(IS_NATIVE)('the recipe for a store', () => {
  const path = join(temporaryFolder(), 'state.json');
  const [before, after] = [4e12, 0].map((now) => {
    setDefaultGenerator(new UuidGenerator({ store: fileStore(path), clock: () => now }));
    return v7();
  });
  expect(before < after).toBe(true);
});
