// The manual's own SQL for changing the type of a column, on a key and on a column that refers to it.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { fromSql } from 'uuidsmith/interop';
import { beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { blocksIn } from '../support/blocks';
import { temporaryFolder } from '../support/helpers';
import { TEXTS } from './ids';
import { startMariaDb, startPostgres } from './servers';

const BAD = ['', 'oops', TEXTS[3].slice(1), TEXTS[3].replace(/.$/, 'g')];
/** As columns of text hold them: in either case, and with or without hyphens. */
const STORED = TEXTS.map((id, i) => [id, id.toUpperCase(), id.replaceAll('-', '')][i % 3]);
const SETUP = [
  'DROP TABLE IF EXISTS items',
  'DROP TABLE IF EXISTS orders',
  'CREATE TABLE orders (n INT, id VARCHAR(36) PRIMARY KEY)',
  `CREATE TABLE items (n INT, order_id VARCHAR(36),
    CONSTRAINT items_order FOREIGN KEY (order_id) REFERENCES orders (id))`,
  `INSERT INTO orders VALUES ${STORED.map((id, n) => `(${n}, '${id}')`)}`,
  'INSERT INTO items SELECT n, id FROM orders',
  'INSERT INTO items VALUES (-1, NULL)',
];

/** The statements under each comment of a heading's block. */
function stepsUnder(heading) {
  const { code } = blocksIn('docs/databases.md', 'sql').find((block) => block.heading === heading);
  const steps = [...code.matchAll(/^-- (.*)\n((?:[^-].*\n)+)/gm)];
  return Object.fromEntries(steps.map(([, name, sql]) => [name, sql.split(';\n').slice(0, -1)]));
}

const forItems = (sql) => sql.replaceAll('orders', 'items').replace(/\bid\b/g, 'order_id');

/** `query` runs one statement, and gives its rows. */
function recipe(heading, query) {
  const steps = { ...stepsUnder('Changing the type of a column'), ...stepsUnder(heading) };
  async function runAll(statements) {
    for (const sql of statements) await query(sql);
  }
  return {
    steps,
    setUp: () => runAll(SETUP),
    async follow(...names) {
      const change = names.flatMap((name) => steps[name]);
      await runAll([...steps.first, ...change, ...change.map(forItems), ...steps.last]);
    },
    /** Without a layout, they have to be text. */
    async expectIds(layout?) {
      const rows = await query(
        'SELECT id, order_id FROM items LEFT JOIN orders ON id = order_id ORDER BY items.n',
      );
      for (const column of ['id', 'order_id']) {
        const values = rows.map((row) => row[column]);
        if (layout) expect(values.slice(1).every(Buffer.isBuffer)).toBe(true);
        const read = (value) => (layout ? (fromSql(value, layout)?.toString() ?? null) : value);
        expect(values.map(read)).toEqual([null, ...TEXTS]);
      }
      await expect(query('DELETE FROM orders')).rejects.toThrow(/foreign key/i);
    },
    async expectBadValuesFound() {
      await runAll(SETUP);
      await query(`INSERT INTO orders VALUES ${BAD.map((id) => `(-1, '${id}')`)}`);
      const found = await query(steps['must find nothing'][0]);
      expect(found.map(({ id }) => id).sort()).toEqual(BAD.toSorted());
    },
  };
}

describe('MariaDB', () => {
  let server = null;
  const db = recipe('In MariaDB and MySQL', async (sql) => (await server.client.query(sql))[0]);
  beforeAll(async () => {
    server = await startMariaDb();
    return server.stop;
  });

  test.each(['VARCHAR', 'CHAR'])('from %s to bytes in both layouts, and back', async (type) => {
    for (const sql of SETUP) await server.client.query(sql.replace('VARCHAR', type));
    await db.follow('to bytes');
    await db.expectIds('rfc');
    await db.follow('rfc to mysql-swapped');
    await db.expectIds('mysql-swapped');
    await db.follow('mysql-swapped to rfc', 'to text');
    await db.expectIds();
  });

  test('the first step finds what is not an id', () => db.expectBadValuesFound());
});

describe('PostgreSQL', () => {
  let server = null;
  const db = recipe('In PostgreSQL', async (sql) => (await server.client.query(sql)).rows);
  beforeAll(async () => {
    server = await startPostgres();
    return server.stop;
  });

  test.each([
    ['to uuid', undefined, 'uuid to text'],
    ['to bytes', 'rfc', 'to text'],
  ])('%s and back', async (there, layout, back) => {
    await db.setUp();
    await db.follow(there);
    await db.expectIds(layout);
    await db.follow(back);
    await db.expectIds();
  });

  test('a value that is not an id stops the change', async () => {
    await db.setUp();
    await server.client.query("INSERT INTO orders VALUES (-1, 'oops')");
    await expect(db.follow('to bytes')).rejects.toThrow(/invalid input syntax/);
  });
});

describe('SQLite', () => {
  let [file, connection] = ['', null];
  beforeEach(() => {
    file = join(temporaryFolder(), 'shop.db');
    connection = new Database(file);
    return () => connection.close();
  });
  const db = recipe('In SQLite', async (sql) => {
    const statement = connection.prepare(sql);
    return statement.reader ? statement.all() : statement.run();
  });

  test('to bytes and back', async () => {
    await db.setUp();
    await db.follow('to bytes');
    await db.expectIds('rfc');
    await db.follow('to text');
    await db.expectIds();
  });

  test('to bytes without unhex, in the shell', async () => {
    await db.setUp();
    const shell = (input) => execFileSync('sqlite3', ['-bail', file], { input, encoding: 'utf8' });
    const [printer] = db.steps['before 3.41, run what this prints'];
    shell(`BEGIN; ${shell(`${printer}; ${forItems(printer)};`)} COMMIT;`);
    await db.expectIds('rfc');
  });

  test('the first step finds what is not an id', () => db.expectBadValuesFound());
});
