import pg from 'pg';
import { Uuid, UuidArray, UuidSet } from 'uuidsmith';
import { fromSql, toSql } from 'uuidsmith/interop';
import { beforeAll, expect, test } from 'vitest';
import { TEXTS } from './ids';
import { startPostgres } from './servers';

const ids = TEXTS.map((text) => Uuid.parse(text));
let server = null;
const column = async (text, values?, types?) =>
  (await server.client.query({ text, values, types, rowMode: 'array' })).rows.map(
    ([value]) => value,
  );

beforeAll(async () => {
  server = await startPostgres();
  await column('CREATE TABLE things (id uuid PRIMARY KEY)');
  for (const id of ids) await column('INSERT INTO things VALUES ($1)', [id]);
  return server.stop;
});

test('a Uuid binds as it is, alone and in an array', async () => {
  expect(await column('SELECT id::text FROM things WHERE id = $1', [ids[2]])).toEqual([TEXTS[2]]);
  const found = await column('SELECT id::text FROM things WHERE id = ANY($1)', [
    [...ids.slice(0, 9), null],
  ]);
  expect(found.sort()).toEqual(TEXTS.slice(0, 9).sort());
});

test.each([
  ['UuidArray', (some) => UuidArray.from(some)],
  ['UuidSet', (some) => new UuidSet(some)],
])('a %s binds as an array, of any length', async (_, collect) => {
  for (const count of [0, 1, ids.length - 1]) {
    const some = collect(ids.slice(0, count));
    const found = await column('SELECT id::text FROM things WHERE id = ANY($1)', [some]);
    expect(found.sort()).toEqual(TEXTS.slice(0, count).sort());
  }
});

test('fromSql reads a bytea as the server prints it', async () => {
  const printed = await column('SELECT uuid_send(id)::text FROM unnest($1::uuid[]) AS id', [TEXTS]);
  expect(printed.map(fromSql)).toStrictEqual(ids);
});

test('a type parser gives Uuids back, in the order of Uuid.compare', async () => {
  const types = new pg.TypeOverrides();
  types.setTypeParser(pg.types.builtins.UUID, fromSql);
  const sorted = await column('SELECT id FROM things ORDER BY id', [], types);
  expect(sorted).toStrictEqual(ids.toSorted(Uuid.compare));
});

test('rangeV7 selects exactly a time window', async () => {
  const made = [998, 999, 1000, 1001, 1002, 1003].flatMap((offset) =>
    Array.from({ length: 50 }, () => ({ offset, id: Uuid.newV7(1.7e12 + offset) })),
  );
  const found = await column(
    'SELECT at FROM unnest($1::uuid[], $2::int[]) AS made(id, at) WHERE id BETWEEN $3 AND $4',
    [
      made.map(({ id }) => id),
      made.map(({ offset }) => offset),
      ...Uuid.rangeV7(1.7e12 + 1000, 1.7e12 + 1001),
    ],
  );
  expect(found).toEqual([...Array(50).fill(1000), ...Array(50).fill(1001)]);
});

test('uuid_send gives our bytes', async () => {
  const sent = await column('SELECT uuid_send(id) FROM unnest($1::uuid[]) AS id', [TEXTS]);
  expect(sent).toEqual(ids.map((id) => id.toBuffer()));
});

test('NULL goes both ways', async () => {
  expect(
    (await column('SELECT $1::uuid', [toSql(null, 'text')])).map((value) => fromSql(value)),
  ).toEqual([null]);
});
