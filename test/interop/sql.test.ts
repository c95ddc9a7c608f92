import { UUID } from 'bson';
import { Uuid, UuidArray, UuidSet } from 'uuidsmith';
import { fromSql, toSql } from 'uuidsmith/interop';
import { expect, test } from 'vitest';
import { expectCode, LAYOUTS, SAMPLE, unhex } from '../support/helpers';
import vectors from '../support/vectors.json';

const [vector] = vectors.layouts;
const id = Uuid.parse(vector.uuid);

test.each(LAYOUTS)('the layout %s applies to stored bytes and to nothing else', (layout) => {
  expect(toSql(vector.uuid, layout)).toEqual(unhex(vector[layout]));
  const digits = vector[layout];
  const texts = [
    digits,
    digits.toUpperCase(),
    `0x${digits}`,
    `\\x${digits}`,
    vector.uuid,
    id.urn(),
  ];
  const arrays = [unhex(digits), ...texts.map((text) => Buffer.from(text))];
  const buffers = arrays.map((bytes) => new Uint8Array(bytes).buffer);
  for (const value of [...texts, ...arrays, ...buffers, id, new UUID(vector.uuid)]) {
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

test("SQL Server's and Oracle's hex digits are a GUID's bytes", () => {
  expect(`${fromSql('C4F192013A7B217D9C553E8A41F6B0D7', 'guid')}`).toBe(
    '0192f1c4-7b3a-7d21-9c55-3e8a41f6b0d7',
  );
  expectCode(() => fromSql(`0x${vector.rfc.slice(1)}g`, 'guid'), 'ERR_UUID_FORMAT', { index: 33 });
  for (const text of [`1x${vector.rfc}`, `0x${vector.rfc}0`, `0x${vector.rfc.slice(1)}`]) {
    expectCode(() => fromSql(text, 'guid'), 'ERR_UUID_LENGTH');
  }
});

test('ids and collections write the literals that drivers ask them for', () => {
  expect(id.toSqlString()).toBe(`'${vector.uuid}'`);
  for (const collect of [UuidArray.from, (ids) => new UuidSet(ids)]) {
    const [none, two] = [collect([]), collect([id, SAMPLE])];
    expect([none.toPostgres(), two.toPostgres()]).toEqual(['{}', `{${vector.uuid},${SAMPLE}}`]);
    expect([none.toSqlString(), two.toSqlString()]).toEqual(['', `'${vector.uuid}', '${SAMPLE}'`]);
  }
  expect(() => UuidArray.view(new Uint8Array(16 * 15e6)).toPostgres()).toThrow(/a string holds/);
});
