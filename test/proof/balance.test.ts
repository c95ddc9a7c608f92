import { Uuid, UuidArray, UuidGenerator } from 'uuidsmith';
import { v4 } from 'uuidsmith/compat';
import { expect, test } from 'vitest';
import { unhex } from '../support/helpers';
import { report, scale } from './scale';

const COUNT = scale(200_000, 1_000_000);
/** In standard deviations. A fair source fails one run in half a million. */
const LIMIT = 6;

function singly(make) {
  const bytes = new Uint8Array(COUNT * 16);
  for (let offset = 0; offset < bytes.length; ) offset = make().write(bytes, offset);
  return bytes;
}

function ticking(options = {}) {
  let now = 0;
  const generator = new UuidGenerator({ clock: () => now++, ...options });
  return () => generator.v7();
}

const unpooled = new UuidGenerator({ pool: false });
const V4_BITS = 'ffffffff-ffff-0fff-3fff-ffffffffffff';
const TAIL_BITS = '00000000-0000-0000-0000-0000ffffffff';

test.each([
  ['Uuid.newV4', V4_BITS, () => singly(Uuid.newV4)],
  ['UuidArray.newV4', V4_BITS, () => UuidArray.newV4(COUNT).bytes],
  ['compat v4', V4_BITS, () => singly(() => Uuid.parse(v4()))],
  ['v4 without a pool', V4_BITS, () => singly(() => unpooled.v4())],
  ['Uuid.newV7', '00000000-0000-0fff-3fff-ffffffffffff', () => singly(() => Uuid.newV7(0))],
  ['Uuid.nowV7', TAIL_BITS, () => singly(Uuid.nowV7)],
  ['UuidArray.nowV7', TAIL_BITS, () => UuidArray.nowV7(COUNT).bytes],
  [
    'the first v7 of each millisecond',
    '00000000-0000-07ff-3fff-ffffffffffff',
    () => singly(ticking()),
  ],
  [
    'the first precise v7 of each fraction',
    '00000000-0000-0000-1fff-ffffffffffff',
    () => singly(ticking({ additionalPrecision: true })),
  ],
])('every random bit of %s is balanced', (name, randomBits, make) => {
  const [mask, bytes, ones] = [unhex(randomBits), make(), new Uint32Array(128)];
  for (let i = 0; i < bytes.length; i++) {
    for (let bit = 0; bit < 8; bit++) ones[(i % 16) * 8 + bit] += (bytes[i] >> bit) & 1;
  }
  const counts = [...ones].filter((_, bit) => (mask[bit >> 3] >> (bit % 8)) & 1);
  const worst = Math.max(...counts.map((count) => Math.abs(2 * count - COUNT) / Math.sqrt(COUNT)));
  expect(counts.length).toBeGreaterThanOrEqual(32);
  expect(worst).toBeLessThan(LIMIT);
  report(`${name}: the worst of ${counts.length} bits is ${worst.toFixed(2)} sigma off`);
});
