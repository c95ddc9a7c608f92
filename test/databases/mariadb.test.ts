import mysql from 'mysql2';
import { Uuid } from 'uuidsmith';
import { fromSql, toSql } from 'uuidsmith/interop';
import { beforeAll, describe, expect, test } from 'vitest';
import { examplesIn, expectToRun, typeErrorsIn } from '../support/examples';
import { TEXTS } from './ids';
import { startMariaDb } from './servers';

const ids = TEXTS.map((text) => Uuid.parse(text));
let server = null;

beforeAll(async () => {
  server = await startMariaDb();
  return server.stop;
});

// MySQL's UUID_TO_BIN(id, 1), which MariaDB lacks, in the server's own string functions.
const SWAPPED = `UNHEX(CONCAT(MID(text, 15, 4), MID(text, 10, 4), LEFT(text, 8), MID(text, 20, 4), RIGHT(text, 12)))`;

describe.each([
  ['prepared', 'execute'],
  ['unprepared', 'query'],
])('%s', (table, method) => {
  const rows = async (sql, values = []) => (await server.client[method](sql, values))[0];

  beforeAll(async () => {
    await rows(
      `CREATE TABLE ${table} (n SERIAL, plain BINARY(16), swapped BINARY(16), text CHAR(36), ascii VARBINARY(36))`,
    );
    for (const id of [...ids, null]) {
      const values = ['rfc', 'mysql-swapped', 'text', 'text'].map((column) => toSql(id, column));
      await rows(`INSERT INTO ${table} (plain, swapped, text, ascii) VALUES (?, ?, ?, ?)`, values);
    }
  });

  test('every kind of column gives the ids back, and NULL', async () => {
    const stored = await rows(`SELECT * FROM ${table} ORDER BY n`);
    for (const [name, layout] of [
      ['plain'],
      ['swapped', 'mysql-swapped'],
      ['text'],
      ['ascii', 'mysql-swapped'],
    ]) {
      expect(stored.map((row) => fromSql(row[name], layout))).toStrictEqual([...ids, null]);
    }
  });

  test('the server derives the same bytes from the text', async () => {
    const same = `plain = UNHEX(REPLACE(text, '-', '')) AND swapped = ${SWAPPED}`;
    const agreeing = await rows(`SELECT text FROM ${table} WHERE ${same} ORDER BY n`);
    expect(agreeing.map((row) => row.text)).toEqual(TEXTS);
  });

  test('an id finds its row, and rows sort as ids do', async () => {
    const found = await rows(`SELECT text FROM ${table} WHERE swapped = ?`, [
      toSql(ids[2], 'mysql-swapped'),
    ]);
    expect(found).toEqual([{ text: TEXTS[2] }]);
    const sorted = await rows(`SELECT plain FROM ${table} WHERE plain IS NOT NULL ORDER BY plain`);
    expect(sorted.map((row) => fromSql(row.plain))).toEqual(ids.toSorted(Uuid.compare));
  });
});

// Each layout as the places, from 1, of the bytes that it takes.
test.each([
  ['rfc', [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16]],
  ['guid', [4, 3, 2, 1, 6, 5, 8, 7, 9, 10, 11, 12, 13, 14, 15, 16]],
  ['reversed', [16, 15, 14, 13, 12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1]],
  ['java-legacy', [8, 7, 6, 5, 4, 3, 2, 1, 16, 15, 14, 13, 12, 11, 10, 9]],
  ['mysql-swapped', [7, 8, 5, 6, 1, 2, 3, 4, 9, 10, 11, 12, 13, 14, 15, 16]],
])('fromSql reads HEX() of the %s layout', async (layout, places) => {
  const digits = `HEX(CONCAT(${places.map((place) => `MID(bytes, ${place}, 1)`)}))`;
  const [rows] = await server.client.query(
    `SELECT ${digits} AS bare, CONCAT('0x', ${digits}) AS marked, BINARY ${digits} AS ascii
     FROM (SELECT n, UNHEX(REPLACE(text, '-', '')) AS bytes FROM JSON_TABLE(?, '$[*]'
       COLUMNS (n FOR ORDINALITY, text CHAR(36) PATH '$')) AS texts) AS ids ORDER BY n`,
    [JSON.stringify([...TEXTS, null])],
  );
  for (const name of ['bare', 'marked', 'ascii']) {
    expect(rows.map((row) => fromSql(row[name], layout))).toStrictEqual([...ids, null]);
  }
});

test('mysql2 escapes a Uuid as its text: alone, in a list and in an object', async () => {
  expect(ids.map((id) => mysql.escape(id))).toEqual(TEXTS.map((text) => `'${text}'`));
  await server.client.query('CREATE TABLE things (id UUID)');
  await server.client.query('INSERT INTO things SET ?', [{ id: ids[2] }]);
  await server.client.query('INSERT INTO things VALUES ?', [[[ids[3]], [ids[4]]]]);
  const where = async (condition, value) =>
    (await server.client.query(`SELECT id FROM things WHERE ${condition}`, [value]))[0];
  expect(await where('id = ?', ids[2])).toEqual([{ id: TEXTS[2] }]);
  expect(await where('id NOT IN (?)', [ids[2], ids[3]])).toEqual([{ id: TEXTS[4] }]);
});

test('the example in the docs runs, and passes strict TypeScript', () => {
  const examples = examplesIn('docs/databases.md', 'mysql2/promise');
  expectToRun(examples, 'test/databases', { DATABASE_URL: server.url });
  expect(typeErrorsIn(examples, 'test/databases')).toBe('');
});
