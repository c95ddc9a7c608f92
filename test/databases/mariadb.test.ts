import { Uuid } from 'uuidsmith';
import { fromSql, toSql } from 'uuidsmith/interop';
import { beforeAll, describe, expect, test } from 'vitest';
import { examplesIn, expectToRun } from '../support/examples';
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

test('the example in the docs runs', () => {
  expectToRun(examplesIn('docs/databases.md', 'mysql2/promise'), 'test/databases', {
    DATABASE_URL: server.url,
  });
});
