import Database from 'libsql';
import { Uuid } from 'uuidsmith';
import { fromSql } from 'uuidsmith/interop';
import { expect, test } from 'vitest';
import { TEXTS } from '../ids';
import { blob, db } from './extracted/node-sqlite.js';

const digitsOf = (text) => text.replaceAll('-', '');

test("node:sqlite's recipe inserts, finds, updates, saves and deletes", () => {
  const [a, b, c] = TEXTS.map(Uuid.parse);
  const run = (sql, ...ids) =>
    db
      .prepare(sql)
      .all(...ids.map(blob))
      .map((row) => Object.values(row).map(fromSql));

  run('DELETE FROM orders');
  run('INSERT INTO orders VALUES (?, ?), (?, ?), (?, ?)', a, null, b, a, c, b);
  expect(run('SELECT * FROM orders WHERE id IN (?, ?) ORDER BY id', a, b)).toStrictEqual([
    [a, null],
    [b, a],
  ]);
  run('UPDATE orders SET parent = ? WHERE id = ?', c, a);
  run('UPDATE orders SET parent = ? WHERE id = ?', null, b);
  run('REPLACE INTO orders VALUES (?, ?)', ...run('SELECT * FROM orders WHERE id = ?', a)[0]);
  run('DELETE FROM orders WHERE id = ?', c);

  const [A, B, C] = TEXTS.map((text) => `X'${digitsOf(text).toUpperCase()}'`);
  const stored = db.prepare('SELECT quote(id), quote(parent) FROM orders ORDER BY id').all();
  expect(stored.map(Object.values)).toEqual([
    [A, C],
    [B, 'NULL'],
  ]);
});

test('fromSql and Uuid.from read the ArrayBuffer that libsql gives for a BLOB', () => {
  const values = TEXTS.map((text) => `(X'${digitsOf(text)}')`);
  const rows = new Database(':memory:').prepare(`VALUES ${values}`).all();
  const blobs = rows.map((row) => row.column1);
  expect(blobs[0]).toBeInstanceOf(ArrayBuffer);
  expect(blobs.map(fromSql).map(String)).toEqual(TEXTS);
  expect(blobs.map(Uuid.from).map(String)).toEqual(TEXTS);
});
