// A small array is like any other, and shares nothing with its neighbours.
import assert from 'node:assert';
import fc from 'fast-check';
import { Uuid, UuidArray } from 'uuidsmith';
import { expect, test } from 'vitest';
import { expectCode, FORMATS, hex, linesOf, sampleDigits, spell, unhex } from '../support/helpers';

const DIGITS = sampleDigits(200);
const MAKERS = [
  (digits) => UuidArray.from(digits),
  (digits) => UuidArray.from(digits.map((each) => unhex(each)).values()),
  (digits) => UuidArray.from(UuidArray.from(digits.map((each, i) => spell(each, FORMATS[i % 4])))),
  (digits) => UuidArray.parse(linesOf(digits)),
  (digits) => UuidArray.parse(Buffer.from(digits.join('\r\n\r\n'))),
  (digits) => {
    const array = UuidArray.nowV7(digits.length);
    for (const [i, each] of digits.entries()) array.set(i, each);
    return array;
  },
];

test('arrays that are made and changed side by side each keep their own ids', () => {
  const plan = fc.record({
    make: fc.constantFrom(...MAKERS),
    start: fc.nat(150),
    count: fc.nat(40),
    changes: fc.array(fc.constantFrom('sort', 'set', 'write', 'read'), { maxLength: 4 }),
  });
  const style = fc.record({ format: fc.constantFrom(...FORMATS), upper: fc.boolean() });
  fc.assert(
    fc.property(fc.array(plan, { maxLength: 8 }), style, (plans, { format, upper }) => {
      const models = plans.map(({ start, count }) => DIGITS.slice(start, start + count));
      const arrays = plans.map(({ make }, i) => make(models[i]));
      for (const [i, { changes, count }] of plans.entries()) {
        const [array, model] = [arrays[i], models[i]];
        for (const change of count > 0 ? changes : []) {
          if (change === 'sort') for (const each of [array, model]) each.sort();
          if (change === 'set') array.set(0, DIGITS[199]);
          if (change === 'write') array.bytes.set(unhex(DIGITS[199]));
          if (change === 'set' || change === 'write') model[0] = DIGITS[199];
          if (change === 'read') expect(hex(array.bytes)).toBe(model.join(''));
        }
      }
      for (const [i, array] of arrays.entries()) {
        const model = models[i];
        expect(array.toStrings({ format, upper })).toEqual(
          model.map((each) => spell(each, format, upper)),
        );
        expect(array.toStrings()).toEqual(model.map((each) => spell(each, 'hyphenated')));
        expect(Array.from(array, (id) => id.simple())).toEqual(model);
        expect(hex(array.unique().bytes.buffer)).toBe([...new Set(model)].sort().join(''));
        expect(hex(array.bytes.buffer)).toBe(model.join(''));
      }
    }),
  );
});

test.each([0, 1, 10, 32, 33])('an array of %i is a frozen pair of length and bytes', (count) => {
  const digits = DIGITS.slice(0, count);
  const bytes = new Uint8Array(unhex(digits.join('')));
  const make = () => UuidArray.from(digits);
  assert.deepStrictEqual(make(), UuidArray.view(bytes));
  assert.notDeepStrictEqual(make(), UuidArray.from([...digits.slice(1), Uuid.max()]));
  expect([structuredClone(make()), { ...make() }]).toEqual(Array(2).fill({ length: count, bytes }));

  const array = make();
  expect(Object.isFrozen(array)).toBe(true);
  expect(array.bytes).toBe(array.bytes);
  expect([new Proxy(array, {}).bytes, Object.create(array).bytes]).toEqual([bytes, bytes]);
  expect(() => Object.assign(array, { bytes })).toThrow(TypeError);
});

test('transferring the buffer of one leaves its neighbours whole', () => {
  const [before, array, after] = [0, 1, 2].map(() => UuidArray.from(DIGITS.slice(0, 10)));
  structuredClone(array.bytes.buffer, { transfer: [array.bytes.buffer] });
  for (const call of [() => array.at(0), () => array.toStrings()])
    expectCode(call, 'ERR_UUID_LENGTH');
  expect([hex(before.bytes), hex(after.bytes)]).toEqual(
    Array(2).fill(DIGITS.slice(0, 10).join('')),
  );
});
