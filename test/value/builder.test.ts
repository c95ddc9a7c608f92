import fc from 'fast-check';
import { v4 } from 'uuid';
import { Builder, Domain, Uuid, Variant, Version } from 'uuidsmith';
import { expect, test } from 'vitest';
import { bytesOf, hex, SAMPLE, unhex } from '../support/helpers';

test.each([
  ['fromMd5Bytes', 3],
  ['fromRandomBytes', 4],
  ['fromSha1Bytes', 5],
  ['fromCustomBytes', 8],
])('%s sets version %i and the variant, and nothing else', (name, version) => {
  fc.assert(
    fc.property(bytesOf(16), (bytes) => {
      const before = hex(bytes);
      const asV4 = v4({ random: bytes.slice() });
      const expected = `${asV4.slice(0, 14)}${version}${asV4.slice(15)}`;
      expect(Builder[name](bytes).intoUuid().toString()).toBe(expected);
      expect(hex(bytes)).toBe(before);
    }),
  );
});

test('the plain constructors keep every bit', () => {
  const id = Uuid.parse(SAMPLE);
  const builders = [
    Builder.fromBytes(unhex(SAMPLE)),
    Builder.fromSlice(unhex(SAMPLE)),
    Builder.fromBytesLe(id.toBytesLe()),
    Builder.fromSliceLe(id.toBytesLe()),
    Builder.fromFields(...id.asFields()),
    Builder.fromFieldsLe(...id.toFieldsLe()),
    Builder.fromU128(id.asU128()),
    Builder.fromU128Le(id.toU128Le()),
  ];
  expect(builders.map((builder) => `${builder.intoUuid()}`)).toEqual(Array(8).fill(SAMPLE));
});

test('version 2 has the layout of DCE 1.1', () => {
  const node = unhex('9f6bdeced846');
  const builder = Builder.fromDceSecurity(0x1ec9414c232ab00n, 0x33, node, Domain.Group, 0xfffffffe);
  const id = builder.intoUuid();
  expect(id.toString()).toBe('fffffffe-9414-21ec-b301-9f6bdeced846');
  expect([id.getLocalId(), id.getDomain(), id.getClockSequence()]).toEqual([0xfffffffe, 1, 0x33]);
  expect(id.getTimestamp().toGregorian()).toBe(0x1ec941400000000n);
});

test('each version and variant changes its own bits only', () => {
  const ones = () => Builder.fromU128(2n ** 128n - 1n);
  for (const version of Object.values(Version)) {
    const digit = version.toString(16);
    expect(ones().withVersion(version).asUuid().simple()).toBe(
      `${'f'.repeat(12)}${digit}`.padEnd(32, 'f'),
    );
  }
  for (const [variant, onZeros, onOnes] of [
    [Variant.NCS, '0', '7'],
    [Variant.RFC4122, '8', 'b'],
    [Variant.Microsoft, 'c', 'd'],
    [Variant.Future, 'e', 'f'],
  ]) {
    const digitsOf = (builder) => builder.withVariant(variant).asUuid().simple();
    expect(digitsOf(Builder.nil())).toBe(`${'0'.repeat(16)}${onZeros}`.padEnd(32, '0'));
    expect(digitsOf(ones())).toBe(`${'f'.repeat(16)}${onOnes}`.padEnd(32, 'f'));
  }
});

test('set changes the builder, with does not, and neither reaches an id already returned', () => {
  const builder = Builder.nil();
  const early = builder.asUuid();
  builder.withVersion(Version.Random);
  builder.withVariant(Variant.Future);
  expect(builder.asUuid().isNil()).toBe(true);
  expect(builder.setVersion(Version.Random).setVariant(Variant.RFC4122)).toBe(builder);
  expect(builder.intoUuid().toString()).toBe('00000000-0000-4000-8000-000000000000');
  expect(early.isNil()).toBe(true);
});

test('the enumerations are frozen', () => {
  expect([Version, Variant, Domain].map(Object.isFrozen)).toEqual([true, true, true]);
});
