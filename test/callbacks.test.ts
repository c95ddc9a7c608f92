// Every function that takes one value gives the same for it under `map` as when it is called alone.
import * as main from 'uuidsmith';
import * as interop from 'uuidsmith/interop';
import { expect, test } from 'vitest';
import { SAMPLE, unhex } from './support/helpers';

const { Builder, Domain, Timestamp, Uuid, UuidArray } = main;
const V1 = 'c232ab00-9414-11ec-b3c8-9f6bdeced846';
const VALUES = [
  ...[SAMPLE, V1, unhex(SAMPLE), Buffer.concat([unhex(V1), Buffer.alloc(304)]), [SAMPLE], 1000, 5n],
  ...[`${SAMPLE}${'-'.repeat(300)}`, '0'.repeat(26), `${'1'.repeat(21)}A`, `${'A'.repeat(22)}==`],
];
const statics = (type) =>
  Object.getOwnPropertyNames(type).map((key) => [`${type.name}.${key}`, type[key]]);
const FUNCTIONS = [
  ...Object.entries({ ...main, ...interop }),
  ...[Uuid, Builder, Timestamp, UuidArray].flatMap(statics),
].filter(([name, value]) => typeof value === 'function' && !/^(fileStore|reseed)$/.test(name));

function outcome(call) {
  try {
    return JSON.stringify([call()], (_, each) => (typeof each === 'bigint' ? `${each}` : each));
  } catch {
    return undefined;
  }
}

/** The calls with one argument that work, and give the same each time. */
const CALLS = FUNCTIONS.flatMap(([name, call]) =>
  VALUES.map((value) => ({ name, call, value, alone: outcome(() => call(value)) })).filter(
    ({ value, alone }) => alone !== undefined && alone === outcome(() => call(value)),
  ),
);

test('the search finds them', () => {
  expect(CALLS.map(({ name }) => name)).toEqual(
    expect.arrayContaining(
      'Uuid.parse Uuid.isValid Uuid.from Uuid.read Uuid.decode UuidArray.parse Timestamp.fromUnix fromSql stringify'.split(
        ' ',
      ),
    ),
  );
});

test.each(CALLS)('$name is not misled by an index', ({ call, value, alone }) => {
  expect(outcome(() => Array(201).fill(value).map(call).at(-1))).toBe(alone);
});

test('nor are the functions that make fresh ids', () => {
  for (const make of [Uuid.newV1, Uuid.newV6, Uuid.newV7]) {
    expect([5, 6].map(make).map((id) => id.getTimestamp().toMillis())).toEqual([5, 6]);
  }
  for (const [number, make] of Object.entries({ 1: main.v1, 4: main.v4, 6: main.v6, 7: main.v7 })) {
    expect(Array.from({ length: 3 }, make).map(main.version)).toEqual(Array(3).fill(+number));
  }
  expect(() => [Domain.Org].map(Uuid.nowV2)).toThrow('id must be given');
});

test('a number is a mistake where no index can stand', () => {
  expect(() => Uuid.nil().toBuffer(1)).toThrow(TypeError);
  expect(() => Uuid.read(unhex(SAMPLE), 0, 1)).toThrow(TypeError);
});
