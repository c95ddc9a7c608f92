import Database from 'better-sqlite3';
import { Uuid } from 'uuidsmith';
import { fromSql, toSql } from 'uuidsmith/interop';
import { describe, expect, test } from 'vitest';
import { examplesIn, expectToRun, typeErrorsIn } from '../support/examples';
import { TEXTS } from './ids';

const ids = TEXTS.map((text) => Uuid.parse(text));

describe.each([
  ['TEXT', 'text', "replace(id, '-', '')"],
  ['BLOB', 'rfc', 'lower(hex(id))'],
])('a %s column', (type, layout, digits) => {
  const db = new Database(':memory:').exec(`CREATE TABLE things (id ${type}) STRICT`);
  for (const id of [...ids, null])
    db.prepare('INSERT INTO things VALUES (?)').run(toSql(id, layout));
  const column = (sql, values = []) => db.prepare(sql).pluck().all(values);

  test('holds the digits that the text has', () => {
    const expected = TEXTS.map((text) => text.replaceAll('-', ''));
    expect(column(`SELECT ${digits} FROM things WHERE id IS NOT NULL`)).toEqual(expected);
  });

  test('gives back NULL and the ids, in the order of Uuid.compare', () => {
    const sorted = column('SELECT id FROM things ORDER BY id').map((value) => fromSql(value));
    expect(sorted).toStrictEqual([null, ...ids.toSorted(Uuid.compare)]);
  });

  test('finds ids with IN', () => {
    const wanted = [ids[0], ids[2], Uuid.newV4()].map((id) => toSql(id, layout));
    const found = column('SELECT id FROM things WHERE id IN (?, ?, ?)', wanted);
    expect(found.map((value) => fromSql(value))).toEqual([ids[0], ids[2]]);
  });
});

test('the example in the docs runs, and passes strict TypeScript', () => {
  const examples = examplesIn('docs/databases.md', 'better-sqlite3');
  expectToRun(examples, 'test/databases');
  expect(typeErrorsIn(examples, 'test/databases')).toBe('');
});
