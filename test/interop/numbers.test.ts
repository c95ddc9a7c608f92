import { Long } from 'bson';
import { Uuid } from 'uuidsmith';
import { fromBluetooth, fromI64Pair, toBluetooth, toI64Pair } from 'uuidsmith/interop';
import { expect, test } from 'vitest';
import vectors from '../support/vectors.json';

test.each(vectors.layouts)('the signed halves of $uuid', ({ uuid, i64Pair }) => {
  expect(toI64Pair(uuid).map(String)).toEqual(i64Pair);
  expect(fromI64Pair(...i64Pair.map(BigInt)).toString()).toBe(uuid);
});

test.each(vectors.layouts)('$uuid from strings and Longs, signed or not', ({ uuid, i64Pair }) => {
  const unsigned = i64Pair.map((half) => `${BigInt.asUintN(64, BigInt(half))}`);
  for (const halves of [
    i64Pair,
    unsigned,
    i64Pair.map((half) => Long.fromString(half)),
    unsigned.map((half) => Long.fromString(half, true)),
  ]) {
    expect(fromI64Pair(...halves).toString()).toBe(uuid);
  }
});

test.each([
  ...['', ' 1', '1.0', '0x10', '1e3', '+1'].map((half) => [half, TypeError]),
  ...[`${2n ** 64n}`, `${-(2n ** 63n) - 1n}`, '9'.repeat(999)].map((half) => [half, RangeError]),
  [{ low: 1, high: 1 }, TypeError],
  [{ low: 1, high: '1', unsigned: false }, TypeError],
  [{ low: 2 ** 32, high: 1, unsigned: true }, RangeError],
])('half %# is refused', (half, type) => {
  expect(() => fromI64Pair(0n, half)).toThrow(type);
});

test('a bigint half has to be signed, and a number is none', () => {
  expect(fromI64Pair(-(2n ** 63n), 2n ** 63n - 1n).simple()).toBe(
    '80000000000000007fffffffffffffff',
  );
  expect(() => fromI64Pair(2n ** 63n, 0n)).toThrow(RangeError);
  expect(() => fromI64Pair(0n, -(2n ** 63n) - 1n)).toThrow(RangeError);
  expect(() => fromI64Pair(0, 0n)).toThrow(TypeError);
});

test.each([
  [0, '00000000-0000-1000-8000-00805f9b34fb'],
  [0xfff6, '0000fff6-0000-1000-8000-00805f9b34fb'],
  [0xfedcba98, 'fedcba98-0000-1000-8000-00805f9b34fb'],
])('Bluetooth %i is %s', (short, text) => {
  expect([toBluetooth(text), fromBluetooth(short).toString()]).toEqual([short, text]);
});

test('only ids on the Bluetooth base shorten', () => {
  const onBase = 0x0000fff600001000800000805f9b34fbn;
  for (let bit = 0n; bit < 96n; bit++) {
    expect(toBluetooth(Uuid.fromU128(onBase ^ (1n << bit)))).toBeUndefined();
  }
  for (const short of [-1, 0.5, 2 ** 32]) expect(() => fromBluetooth(short)).toThrow(RangeError);
});
