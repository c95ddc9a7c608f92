import fc from 'fast-check';
import { v1ToV6, version as versionOf } from 'uuid';
import { Builder, Uuid, Variant, Version } from 'uuidsmith';
import { expect, test } from 'vitest';
import { bytesOf, expectCode } from '../support/helpers';

const withDigits = (version, variant) =>
  Uuid.parse(`c232ab00-9414-${version.toString(16)}1ec-${variant.toString(16)}3c8-9f6bdeced846`);

/** RFC 9562, table 1, by the first digit of the fourth group. */
const VARIANTS = [
  ...Array(8).fill(Variant.NCS),
  ...Array(4).fill(Variant.RFC4122),
  ...Array(2).fill(Variant.Microsoft),
  ...Array(2).fill(Variant.Future),
];

test('each getter answers for its own versions and variants only', () => {
  for (let version = 0; version < 16; version++) {
    VARIANTS.forEach((variant, digit) => {
      const id = withDigits(version, digit);
      const among = (...versions) => variant === Variant.RFC4122 && versions.includes(version);
      expect(id.getVersionNum()).toBe(version);
      expect(id.getVersion()).toBe(version >= 1 && version <= 8 ? version : undefined);
      expect(id.getVariant()).toBe(variant);
      expect(id.getTimestamp() !== undefined).toBe(among(1, 2, 6, 7));
      expect(id.getNodeId() !== undefined).toBe(among(1, 2, 6));
      expect(id.getClockSequence() !== undefined).toBe(among(1, 2, 6));
      expect(id.getDomain()).toBe(among(2) ? 0xc8 : undefined);
      expect(id.getLocalId()).toBe(among(2) ? 0xc232ab00 : undefined);
      if (among(1, 6)) return;
      expectCode(() => id.toV1(), 'ERR_UUID_VERSION');
      expectCode(() => id.toV6(), 'ERR_UUID_VERSION');
    });
  }
});

test('nil and max have versions of their own', () => {
  expect([Uuid.nil().getVersion(), Uuid.max().getVersion()]).toEqual([Version.Nil, Version.Max]);
});

test('an id of another variant is read whole', () => {
  const id = Uuid.parse('49C1577D-2CB7-41BB-1CF3-08D960A71AAF');
  expect(id.hyphenated({ upper: true })).toBe('49C1577D-2CB7-41BB-1CF3-08D960A71AAF');
  expect([id.getVersion(), id.getVariant()]).toEqual([4, Variant.NCS]);
});

test('versions 1 and 6 convert as in npm uuid', () => {
  fc.assert(
    fc.property(bytesOf(16), (bytes) => {
      const v1 = Builder.fromBytes(bytes).setVersion(1).setVariant('RFC4122').intoUuid();
      const v6 = v1.toV6();
      expect(versionOf(v1.toString())).toBe(1);
      expect(v6.toString()).toBe(v1ToV6(v1.toString()));
      expect([v6.toV1(), v1.toV1(), v6.toV6()]).toEqual([v1, v1, v6]);
    }),
  );
});
