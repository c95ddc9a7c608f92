import { Binary, deserialize, serialize, UUID } from 'bson';
import { Uuid, UuidArray, UuidMap, UuidSet } from 'uuidsmith';
import { fromSql } from 'uuidsmith/interop';
import { expect, test } from 'vitest';
import { expectCode, hex, SAMPLE, unhex } from '../support/helpers';

test('subtype 4 is the RFC layout', () => {
  const id = Uuid.parse(SAMPLE);
  const ours = serialize({ id: new Binary(id.toBuffer(), Binary.SUBTYPE_UUID) });
  expect(ours).toEqual(serialize({ id: new UUID(SAMPLE) }));
  expect(Uuid.from(deserialize(ours).id.value())).toEqual(id);
});

// The bytes are those of MongoDB's UUID specification.
test.each([
  ['java-legacy', '7766554433221100ffeeddccbbaa9988'],
  ['guid', '33221100554477668899aabbccddeeff'],
])('subtype 3 in the %s layout', (layout, stored) => {
  const id = Uuid.parse('00112233-4455-6677-8899-aabbccddeeff');
  const document = `1e000000056964001000000003${stored}00`;
  expect(hex(serialize({ id: new Binary(id.toBuffer(layout), 3) }))).toBe(document);
  expect(Uuid.read(deserialize(unhex(document)).id.value(), 0, layout)).toEqual(id);
});

test('a document holds text, wherever ids stand in it', () => {
  const id = Uuid.parse(SAMPLE);
  const lists = [[id], UuidArray.from([id]), new UuidSet([id])];
  const document = { _id: id, $or: lists.map(($in) => ({ $in })), map: new UuidMap([[id, id]]) };
  expect(serialize(document)).toEqual(
    serialize({ _id: SAMPLE, $or: Array(3).fill({ $in: [SAMPLE] }), map: [[SAMPLE, SAMPLE]] }),
  );
});

test('a UUID or a Binary of subtype 4 is an id wherever one is taken', () => {
  const grown = new Binary(undefined, 4);
  grown.write(unhex(SAMPLE), 0);
  for (const value of [new UUID(SAMPLE), new Binary(unhex(SAMPLE), 4), grown]) {
    expect([`${Uuid.from(value)}`, `${fromSql(value)}`]).toEqual([SAMPLE, SAMPLE]);
    expect(new UuidSet([SAMPLE]).has(value)).toBe(true);
  }
  expectCode(() => Uuid.from(new Binary(Buffer.alloc(17), 4)), 'ERR_UUID_LENGTH');
});

test('another subtype is refused', () => {
  for (const read of [Uuid.from, fromSql]) {
    expect(() => read(new Binary(unhex(SAMPLE), 3))).toThrow(/java-legacy.*guid.*rfc/);
    expect(() => read(new Binary(unhex(SAMPLE), 0))).toThrow(/subtype 4, got 0/);
  }
});
