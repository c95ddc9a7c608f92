import { Builder, Timestamp, Uuid } from 'uuidsmith';
import { expect, test } from 'vitest';
import { hex, LAYOUTS, unhex } from '../support/helpers';
import vectors from '../support/vectors.json';

test.each(vectors.named)('version $version of a name gives $uuid', (vector) => {
  const make = { 3: Uuid.newV3, 5: Uuid.newV5, 8: Uuid.newV8FromName }[vector.version];
  expect(make(vector.namespace, vector.name ?? unhex(vector.nameHex)).toString()).toBe(vector.uuid);
});

test.each(vectors.gregorian)('version $version of a time gives $uuid', (vector) => {
  const { version, clockSequence, uuid } = vector;
  const [ticks, node] = [BigInt(vector.ticks), unhex(vector.node)];
  const build =
    version === 1 ? Builder.fromGregorianTimestamp : Builder.fromSortedGregorianTimestamp;
  const make = version === 1 ? Uuid.newV1 : Uuid.newV6;
  expect(build(ticks, clockSequence, node).intoUuid().toString()).toBe(uuid);
  expect(make(Timestamp.fromUnix(...vector.unix), { node, clockSequence }).toString()).toBe(uuid);

  const id = Uuid.parse(uuid);
  expect(id.getTimestamp().toGregorian()).toBe(ticks);
  expect(id.getTimestamp().toUnix()).toEqual(vector.unix);
  expect(id.getClockSequence()).toBe(clockSequence);
  expect(hex(id.getNodeId())).toBe(vector.node);
});

test.each(vectors.unix)('version 7 of a time gives $uuid', ({ millis, bytes, uuid }) => {
  for (const time of [millis, BigInt(millis)]) {
    expect(Builder.fromUnixTimestampMillis(time, unhex(bytes)).intoUuid().toString()).toBe(uuid);
  }
  expect(Uuid.parse(uuid).getTimestamp().toMillis()).toBe(millis);
});

test.each(vectors.layouts)('$uuid in every layout', (vector) => {
  const id = Uuid.parse(vector.uuid);
  for (const layout of LAYOUTS) {
    expect(hex(id.toBuffer(layout))).toBe(vector[layout]);
    expect(Uuid.read(unhex(vector[layout]), 0, layout)).toEqual(id);
  }
  expect(hex(id.toBytesLe())).toBe(vector.guid);
  expect(Uuid.fromBytesLe(unhex(vector.guid))).toEqual(id);
  expect(id.toU128Le()).toBe(BigInt(`0x${vector.reversed}`));
  expect(id.asU64Pair()).toEqual(vector.i64Pair.map((half) => BigInt.asUintN(64, BigInt(half))));
});

test('the namespaces are those of RFC 9562, 6.6', () => {
  expect(
    [Uuid.NAMESPACE_DNS, Uuid.NAMESPACE_URL, Uuid.NAMESPACE_OID, Uuid.NAMESPACE_X500].map(String),
  ).toEqual([0, 1, 2, 4].map((digit) => `6ba7b81${digit}-9dad-11d1-80b4-00c04fd430c8`));
});
