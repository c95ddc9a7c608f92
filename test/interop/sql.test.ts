import { Uuid } from 'uuidsmith';
import { fromSql, toSql } from 'uuidsmith/interop';
import { expect, test } from 'vitest';
import { expectCode, LAYOUTS, unhex } from '../support/helpers';
import vectors from '../support/vectors.json';

const [vector] = vectors.layouts;
const id = Uuid.parse(vector.uuid);

test.each(LAYOUTS)('the layout %s applies to 16 bytes and to nothing else', (layout) => {
  expect(toSql(vector.uuid, layout)).toEqual(unhex(vector[layout]));
  for (const value of [unhex(vector[layout]), vector.uuid, Buffer.from(vector.rfc), id]) {
    expect(fromSql(value, layout)).toEqual(id);
  }
  expect([toSql(null, layout), fromSql(null, layout)]).toEqual([null, null]);
});

test('text is canonical, so nothing but an id reaches a query', () => {
  expect(toSql(id.braced({ upper: true }), 'text')).toBe(vector.uuid);
  expectCode(() => toSql("' OR 1=1 --", 'text'), 'ERR_UUID_LENGTH');
});

test('mistakes are refused', () => {
  for (const call of [
    () => toSql(undefined, 'text'),
    () => toSql(null, 'binary'),
    () => toSql(id),
    () => fromSql(undefined),
    () => fromSql(5),
    () => fromSql(null, 'text'),
  ]) {
    expect(call).toThrow(TypeError);
  }
  expect(expectCode(() => fromSql(Buffer.alloc(15)), 'ERR_UUID_LENGTH').message).toContain(
    '16 bytes',
  );
});
