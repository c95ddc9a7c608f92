import fc from 'fast-check';
import { TypeID } from 'typeid-js';
import { fromTypeId, toTypeId } from 'uuidsmith/interop';
import { expect, test } from 'vitest';
import { expectCode, hex, SAMPLE } from '../support/helpers';
import { idsWithLeadingZeros as ids } from '../support/ids';

const SUFFIX = '01jbrw8ystfmgsrn9yh90zdc6q';
const prefixes = fc.stringMatching(/^(?:[a-z](?:[a-z_]{0,61}[a-z])?)?$/, { size: 'max' });

test('text is that of typeid-js', () => {
  const property = fc.property(prefixes, ids, (prefix, id) => {
    const text = TypeID.fromUUID(prefix, `${id}`).toString();
    expect([fromTypeId(text), toTypeId(prefix, id), fromTypeId(text, prefix)]).toEqual([
      id,
      text,
      id,
    ]);
  });
  fc.assert(property);
});

test('text with a character changed is read, or refused, as by typeid-js', () => {
  const edit = fc.tuple(fc.nat(31), fc.nat(1), fc.constantFrom('', ...'_aAiz08- é'));
  const outcome = (read) => {
    try {
      return `${read()}`;
    } catch (error) {
      return /^(expected|Invalid|Prefix|Suffix)/.test(error.message) ? 'refused' : error;
    }
  };
  const property = fc.property(
    fc.constantFrom('', 'a_', 'a_b_', 'order_'),
    edit,
    (head, [at, cut, put]) => {
      const text = [...`${head}${SUFFIX}`].toSpliced(at, cut, put).join('');
      // typeid-js reads a character past ASCII as a zero.
      const expected =
        put === 'é' ? 'refused' : outcome(() => hex(TypeID.fromString(text).toUUIDBytes()));
      expect(outcome(() => fromTypeId(text).simple())).toBe(expected);
    },
  );
  fc.assert(property, { numRuns: 3000 });
});

test.each([
  [`user_${SUFFIX}`, 'order', 0],
  [`orders_${SUFFIX}`, 'order', 5],
  [`order_line_${SUFFIX}`, 'order', 5],
  [SUFFIX, 'order', 0],
  [`order_${SUFFIX}`, '', 0],
  [`_${SUFFIX}`, undefined, 0],
  [`order__${SUFFIX}`, undefined, 5],
  [`${'a'.repeat(64)}_${SUFFIX}`, undefined, 63],
  [`order_8${SUFFIX.slice(1)}`, 'order', 6],
  [`order_${SUFFIX.toUpperCase()}`, 'order', 8],
])('%s for the prefix %j is wrong at index %i', (text, prefix, index) => {
  expectCode(() => fromTypeId(text, prefix), 'ERR_UUID_FORMAT', { index });
});

test.each(['Order', 'a1', '_a', 'a_', 'a\n', 'a'.repeat(64), null])('%j is no prefix', (prefix) => {
  expect(() => toTypeId(prefix, SAMPLE)).toThrow(/^prefix must be/);
  expect(() => fromTypeId(`order_${SUFFIX}`, prefix)).toThrow(/^prefix must be/);
});
