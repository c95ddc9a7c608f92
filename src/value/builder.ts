import * as build from '../boundary/build';
import { VARIANTS } from '../host/generated';
import { checkBytes } from '../support/bytes';
import {
  checkChoice,
  checkInteger,
  checkUnsigned,
  choiceIndex,
  MAX_CLOCK_SEQUENCE,
  MAX_U32,
} from '../support/check';
import {
  type Bytes,
  DOMAINS,
  type Domain,
  type Variant,
  VERSIONS,
  Version,
} from '../support/types';
import type { LayoutArguments } from './layout';
import { V7_TIMES } from './timestamp';
import { Uuid, uuidOf, wordsOf } from './uuid';

const TICK_BITS = 60;

/**
 * Makes an id from parts that you already have. It reads no clock and no randomness, and a number
 * that does not fit its field throws.
 *
 * @example
 * Builder.nil().setVersion(Version.Custom).setVariant(Variant.RFC4122).intoUuid().toString();
 * // '00000000-0000-8000-8000-000000000000'
 */
export class Builder {
  private id: Uuid;

  private constructor(id: Uuid) {
    if (!Uuid.isUuid(id)) throw new TypeError('Builder has no public constructor: use Builder.nil');
    this.id = id;
  }

  /**
   * Starts from all zeros.
   * @example Builder.nil().intoUuid().isNil(); // true
   */
  static nil(): Builder {
    return new Builder(Uuid.nil());
  }

  /**
   * Starts from `Uuid.fromBytes`.
   * @example Builder.fromBytes(new Uint8Array(16)).intoUuid().isNil(); // true
   */
  static fromBytes(bytes: Bytes, ...layout: LayoutArguments): Builder {
    return new Builder(Uuid.fromBytes(bytes, ...layout));
  }

  /**
   * Starts from `Uuid.fromBytesLe`.
   * @example Builder.fromBytesLe(Uuid.NAMESPACE_DNS.toBytesLe()).intoUuid().getVersion(); // 1
   */
  static fromBytesLe(bytes: Bytes, ...layout: LayoutArguments<'guid'>): Builder {
    return new Builder(Uuid.fromBytesLe(bytes, ...layout));
  }

  /**
   * The Rust crate's other name for `fromBytes`.
   * @example Builder.fromSlice(new Uint8Array(16)).intoUuid().isNil(); // true
   */
  static fromSlice(bytes: Bytes, ...layout: LayoutArguments): Builder {
    return Builder.fromBytes(bytes, ...layout);
  }

  /**
   * The Rust crate's other name for `fromBytesLe`.
   * @example Builder.fromSliceLe(new Uint8Array(16)).intoUuid().isNil(); // true
   */
  static fromSliceLe(bytes: Bytes, ...layout: LayoutArguments<'guid'>): Builder {
    return Builder.fromBytesLe(bytes, ...layout);
  }

  /**
   * Starts from `Uuid.fromFields`.
   * @example Builder.fromFields(0, 0, 0x4000, new Uint8Array(8)).intoUuid().getVersion(); // 4
   */
  static fromFields(d1: number, d2: number, d3: number, d4: Bytes): Builder {
    return new Builder(Uuid.fromFields(d1, d2, d3, d4));
  }

  /**
   * Starts from `Uuid.fromFieldsLe`.
   * @example Builder.fromFieldsLe(0, 0, 0x40, new Uint8Array(8)).intoUuid().getVersion(); // 4
   */
  static fromFieldsLe(d1: number, d2: number, d3: number, d4: Bytes): Builder {
    return new Builder(Uuid.fromFieldsLe(d1, d2, d3, d4));
  }

  /**
   * Starts from `Uuid.fromU128`.
   * @example Builder.fromU128(5n).intoUuid().asU128(); // 5n
   */
  static fromU128(value: bigint): Builder {
    return new Builder(Uuid.fromU128(value));
  }

  /**
   * Starts from `Uuid.fromU128Le`.
   * @example Builder.fromU128Le(5n).intoUuid().asBytes()[0]; // 5
   */
  static fromU128Le(value: bigint): Builder {
    return new Builder(Uuid.fromU128Le(value));
  }

  /**
   * Version 1 (RFC 9562, 5.1): 60 bits of ticks since 1582, a 14-bit counter and a 6-byte node.
   * @example
   * Builder.fromGregorianTimestamp(1n, 2, [3, 3, 3, 3, 3, 3]).intoUuid().toString();
   * // '00000001-0000-1000-8002-030303030303'
   */
  static fromGregorianTimestamp(ticks: bigint, counter: number, node: Bytes): Builder {
    return new Builder(gregorian(1, ticks, counter, node));
  }

  /**
   * Version 2 (DCE 1.1). `counter` has 6 bits, and `id` replaces the low 32 bits of `ticks`.
   * @example
   * Builder.fromDceSecurity(0n, 2, [3, 3, 3, 3, 3, 3], Domain.Group, 255).intoUuid().toString();
   * // '000000ff-0000-2000-8201-030303030303'
   */
  static fromDceSecurity(
    ticks: bigint,
    counter: number,
    node: Bytes,
    domain: Domain,
    id: number,
  ): Builder {
    const built = build.buildV2(
      checkUnsigned(ticks, 'ticks', TICK_BITS),
      checkInteger(counter, 'counter', 0, 0x3f),
      checkBytes(node, 'node', 6),
      checkChoice(domain, 'domain', DOMAINS),
      checkInteger(id, 'id', 0, MAX_U32),
    );
    return new Builder(uuidOf(built));
  }

  /**
   * Version 3 (RFC 9562, 5.3), from an MD5 digest.
   * @example Builder.fromMd5Bytes(new Uint8Array(16)).intoUuid().getVersion(); // 3
   */
  static fromMd5Bytes(bytes: Bytes): Builder {
    return new Builder(stamped(bytes, Version.Md5));
  }

  /**
   * Version 4 (RFC 9562, 5.4), from 16 random bytes.
   * @example Builder.fromRandomBytes(new Uint8Array(16)).intoUuid().getVersion(); // 4
   */
  static fromRandomBytes(bytes: Bytes): Builder {
    return new Builder(stamped(bytes, Version.Random));
  }

  /**
   * Version 5 (RFC 9562, 5.5), from the first 16 bytes of a SHA-1 digest.
   * @example Builder.fromSha1Bytes(new Uint8Array(16)).intoUuid().getVersion(); // 5
   */
  static fromSha1Bytes(bytes: Bytes): Builder {
    return new Builder(stamped(bytes, Version.Sha1));
  }

  /**
   * Version 6 (RFC 9562, 5.6), from the same parts as `fromGregorianTimestamp`.
   * @example
   * Builder.fromSortedGregorianTimestamp(1n, 2, [3, 3, 3, 3, 3, 3]).intoUuid().toString();
   * // '00000000-0000-6001-8002-030303030303'
   */
  static fromSortedGregorianTimestamp(ticks: bigint, counter: number, node: Bytes): Builder {
    return new Builder(gregorian(6, ticks, counter, node));
  }

  /**
   * Version 7 (RFC 9562, 5.7). Version and variant replace 6 bits of the 10 bytes.
   * @example
   * Builder.fromUnixTimestampMillis(1, new Uint8Array(10)).intoUuid().toString();
   * // '00000000-0001-7000-8000-000000000000'
   */
  static fromUnixTimestampMillis(millis: number | bigint, counterRandomBytes: Bytes): Builder {
    const checked =
      typeof millis === 'bigint'
        ? Number(checkUnsigned(millis, 'millis', 48))
        : checkInteger(millis, 'millis', 0, V7_TIMES.last.millis);
    const tail = checkBytes(counterRandomBytes, 'counterRandomBytes', 10);
    return new Builder(uuidOf(build.buildV7(checked, tail)));
  }

  /**
   * Version 8 (RFC 9562, 5.8), from 16 bytes of your own.
   * @example Builder.fromCustomBytes(new Uint8Array(16)).intoUuid().getVersion(); // 8
   */
  static fromCustomBytes(bytes: Bytes): Builder {
    return new Builder(Uuid.newV8(bytes));
  }

  /**
   * Changes the version bits of this builder.
   * @example Builder.nil().setVersion(Version.Random).asUuid().getVersion(); // 4
   */
  setVersion(version: Version): this {
    this.id = this.withVersion(version).id;
    return this;
  }

  /**
   * Changes the variant bits of this builder.
   * @example Builder.nil().setVariant(Variant.Microsoft).asUuid().getVariant(); // 'Microsoft'
   */
  setVariant(variant: Variant): this {
    this.id = this.withVariant(variant).id;
    return this;
  }

  /**
   * A new builder with other version bits.
   * @example Builder.nil().withVersion(Version.Random).asUuid().getVersion(); // 4
   */
  withVersion(version: Version): Builder {
    const checked = checkChoice(version, 'version', VERSIONS);
    return new Builder(uuidOf(build.withVersion(wordsOf(this.id), checked)));
  }

  /**
   * A new builder with other variant bits.
   * @example Builder.nil().withVariant(Variant.Future).asUuid().getVariant(); // 'Future'
   */
  withVariant(variant: Variant): Builder {
    const index = choiceIndex(variant, 'variant', VARIANTS);
    return new Builder(uuidOf(build.withVariant(wordsOf(this.id), index)));
  }

  /**
   * The id so far. Later changes to the builder do not reach it.
   * @example Builder.nil().asUuid().isNil(); // true
   */
  asUuid(): Uuid {
    return this.id;
  }

  /**
   * The same as `asUuid`: in JavaScript the builder stays usable.
   * @example Builder.nil().intoUuid().isNil(); // true
   */
  intoUuid(): Uuid {
    return this.id;
  }
}

function stamped(bytes: unknown, version: Version): Uuid {
  return uuidOf(build.stamp(checkBytes(bytes, 'bytes', 16), version));
}

function gregorian(version: 1 | 6, ticks: unknown, counter: unknown, node: unknown): Uuid {
  const built = build.buildGregorian(
    version,
    checkUnsigned(ticks, 'ticks', TICK_BITS),
    checkInteger(counter, 'counter', 0, MAX_CLOCK_SEQUENCE),
    checkBytes(node, 'node', 6),
  );
  return uuidOf(built);
}
