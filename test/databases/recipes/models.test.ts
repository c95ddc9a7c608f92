// Every recipe lives in this one process, so one that changed a driver's globals would fail the rest.
import pg from 'pg';
import { Uuid } from 'uuidsmith';
import { beforeAll, beforeEach, describe, expect, test, vi } from 'vitest';
import { blocksIn } from '../../support/blocks';
import { startPostgres } from '../servers';
import { MODELS } from './models';

const [A, B, C, ABSENT] = [
  '00000000-0000-4000-8000-000000000001',
  '0192f1c4-7b3a-7d21-9c55-3e8a41f6b0d7',
  'ffffffff-ffff-ffff-ffff-ffffffffffff',
  '00000000-0000-0000-0000-000000000000',
];
const ROWS = [
  [A, null],
  [B, A],
  [C, B],
];

const id = (text) => text && Uuid.parse(text);
const fieldsOf = (row) => [row.id, row.parent];
const recipes = {};
const models = {};
let server = null;

const query = async (text) => (await server.client.query({ text, rowMode: 'array' })).rows;
const stored = () => query('SELECT id::text, parent::text FROM orders ORDER BY id');

beforeAll(async () => {
  server = await startPostgres();
  vi.stubEnv('DATABASE_URL', server.url);
  await query(blocksIn('docs/databases.md', 'sql')[0].code);
  return async () => {
    for (const model of Object.values(models)) await model.close?.();
    await server.stop();
  };
});

describe.each(Object.keys(MODELS))('%s', (name) => {
  let model = null;

  beforeAll(async () => {
    await query('TRUNCATE orders');
    recipes[name] = await import(`./extracted/${name}.js`);
    model = models[name] = MODELS[name](recipes[name]);
  });

  beforeEach(async () => {
    await query('TRUNCATE orders');
    for (const row of ROWS) await server.client.query('INSERT INTO orders VALUES ($1, $2)', row);
  });

  test('gives new rows rising version 7 keys', async () => {
    await query('TRUNCATE orders');
    const first = await model.insert({ parent: null });
    const second = await model.insert({ parent: first.id });
    expect([first.id, second.id].map(Uuid.isUuid)).toEqual([true, true]);
    const keys = [`${first.id}`, `${second.id}`];
    for (const key of keys) expect(key).toMatch(/^.{14}7...-[89ab]/);
    expect(await stored()).toEqual([
      [keys[0], null],
      [keys[1], keys[0]],
    ]);
  });

  test('inserts a given key', async () => {
    await model.insert({ id: id(ABSENT), parent: id(C) });
    expect(await stored()).toEqual([[ABSENT, C], ...ROWS]);
  });

  test('finds by key, with Uuids and NULL in the row', async () => {
    for (const row of ROWS)
      expect(fieldsOf(await model.find(id(row[0])))).toStrictEqual(row.map(id));
    expect(await model.find(id(ABSENT))).toBeFalsy();
  });

  test('finds with IN', async () => {
    const found = await model.findIn([A, C, ABSENT].map(id));
    expect(Array.from(found, (row) => row.id).sort(Uuid.compare)).toStrictEqual([A, C].map(id));
  });

  test('updates to and from NULL, and to another id', async () => {
    await model.update(id(A), id(C));
    await model.update(id(B), null);
    await model.update(id(C), id(A));
    expect(await stored()).toEqual([
      [A, C],
      [B, null],
      [C, A],
    ]);
  });

  test('deletes one row', async () => {
    await model.remove(id(B));
    expect(await stored()).toEqual([ROWS[0], ROWS[2]]);
  });

  test('saves an unchanged row', async () => {
    const writers = () => query('SELECT xmin FROM orders ORDER BY id');
    const before = await writers();
    for (const [key, parent] of ROWS) {
      const row = await model.find(id(key));
      // An equal id in another object is no change either.
      if (model.tracksChanges) row.parent = id(parent);
      await model.save(row);
    }
    expect(await stored()).toEqual(ROWS);
    if (model.tracksChanges) expect(await writers()).toEqual(before);
  });
});

test("pg's recipe reads uuid[], and leaves other pools alone", async () => {
  const sql = `SELECT '${A}'::uuid, '{${B},NULL}'::uuid[], '{}'::uuid[], NULL::uuid[]`;
  const rowFrom = async (pool) => (await pool.query({ text: sql, rowMode: 'array' })).rows[0];
  expect(await rowFrom(recipes.pg.pool)).toStrictEqual([id(A), [id(B), null], [], null]);
  const other = new pg.Pool({ connectionString: server.url });
  expect(await rowFrom(other).finally(() => other.end())).toEqual([A, [B, null], [], null]);
});

test("postgres.js's recipe binds and reads uuid[], and leaves rows out with NOT IN", async () => {
  const { sql } = recipes['postgres-js'];
  const ids = [A, B].map(id);
  const [row] = await sql`SELECT array_agg(id ORDER BY id) FROM orders WHERE id = ANY(${ids})`;
  expect(row.array_agg).toStrictEqual(ids);
  const rest = await sql`SELECT id FROM orders WHERE id NOT IN ${sql(ids.map(String))}`;
  expect([...rest]).toStrictEqual([{ id: id(C) }]);
});
