import { buildGregorian, buildV7, stamp } from '../boundary/build';
import * as convert from '../boundary/convert';
import * as generate from '../boundary/generate';
import * as inspect from '../boundary/inspect';
import { hashName, V3, V5 } from '../boundary/name';
import { formatAsBytes, hyphenated } from '../boundary/text';
import { checkBytes, checkRoom, isUint8Array } from '../support/bytes';
import {
  checkChoice,
  checkInteger,
  checkOptions,
  checkUnsigned,
  isCallback,
  MAX_CLOCK_SEQUENCE,
  MAX_U32,
  unlessIndex,
} from '../support/check';
import { located, wrongType } from '../support/error';
import { smallBuffer } from '../support/runtime/buffer';
import {
  type Bytes,
  type CaseOptions,
  DOMAINS,
  type Domain,
  type Fields,
  type Format,
  type FormatOptions,
  type GregorianOptions,
  type Hyphenated,
  type Index,
  type Layout,
  type ParseOptions,
  type StrictOptions,
  type Variant,
  Version,
  type Words,
} from '../support/types';
import { isWord, order, plainWords, readWords, writeWords } from '../support/words';
import {
  defaultId,
  givenNodeInCall,
  hasDefaultGenerator,
  withDefaultGenerator,
} from './default-generator';
import { hashCustomName } from './digest';
import { arrayBufferBytes, type BsonBinary, bsonBytes } from './foreign';
import { type LayoutArguments, layoutAmong, layoutIndex } from './layout';
import { localIdFor } from './local-id';
import * as text from './text/format';
import * as parser from './text/parse';
import { formatPattern } from './text/pattern';
import { TEMPLATES } from './text/templates';
import {
  checkTime,
  GREGORIAN_TIMES,
  type TimeLike,
  type Timestamp,
  timestampOf,
  V7_TIMES,
} from './timestamp';

/** An id in any of its usual shapes: text that `Uuid.parse` takes, 16 bytes, or bson's `UUID`. */
export type UuidLike = Uuid | string | Uint8Array | ArrayBuffer | BsonBinary;

/**
 * A UUID (RFC 9562): an immutable value of 128 bits. Compare two with `equals` or deep equality,
 * never with `===`.
 *
 * @example
 * const id = Uuid.nowV7();
 * Uuid.parse(id.toString()).equals(id); // true
 */
export class Uuid {
  // Ordinary own fields, so that deep equality and structuredClone see the bits. They are only
  // declared: a field that starts as undefined would lose V8's small-integer representation.
  declare private readonly uuid0: number;
  declare private readonly uuid1: number;
  declare private readonly uuid2: number;
  declare private readonly uuid3: number;

  /** The namespace for domain names (RFC 9562, 6.6). */
  declare static readonly NAMESPACE_DNS: Uuid;
  /** The namespace for URLs. */
  declare static readonly NAMESPACE_URL: Uuid;
  /** The namespace for ISO object identifiers. */
  declare static readonly NAMESPACE_OID: Uuid;
  /** The namespace for X.500 distinguished names. */
  declare static readonly NAMESPACE_X500: Uuid;

  private constructor(a: number, b: number, c: number, d: number) {
    if (!(isWord(a) && isWord(b) && isWord(c) && isWord(d))) {
      throw new TypeError(
        'Uuid has no public constructor: use Uuid.parse, Uuid.from or Uuid.newV4',
      );
    }
    this.uuid0 = a | 0;
    this.uuid1 = b | 0;
    this.uuid2 = c | 0;
    this.uuid3 = d | 0;
  }

  /**
   * The id whose bits are all 0 (RFC 9562, 5.9).
   * @example Uuid.nil().toString(); // '00000000-0000-0000-0000-000000000000'
   */
  static nil(): Uuid {
    return new Uuid(0, 0, 0, 0);
  }

  /**
   * The id whose bits are all 1 (RFC 9562, 5.10).
   * @example Uuid.max().toString(); // 'ffffffff-ffff-ffff-ffff-ffffffffffff'
   */
  static max(): Uuid {
    return new Uuid(-1, -1, -1, -1);
  }

  /**
   * 122 bits from a cryptographic generator (RFC 9562, 5.4).
   * @example Uuid.newV4().getVersionNum(); // 4
   */
  static newV4(): Uuid {
    return hasDefaultGenerator() ? defaultId<Uuid>(4) : uuidOf(generate.newV4());
  }

  /**
   * A version 1 id (RFC 9562, 5.1), strictly later than the last one in any thread of the process.
   * Without `node`, the process has a random one.
   * @example Uuid.nowV1().getVersionNum(); // 1
   */
  static nowV1(node?: Bytes): Uuid {
    return nowGregorian(1, optionalNode(node));
  }

  /**
   * As `nowV1`, with the time packed so that the ids sort by it (RFC 9562, 5.6).
   * @example Uuid.nowV6() < Uuid.nowV6(); // true
   */
  static nowV6(node?: Bytes): Uuid {
    return nowGregorian(6, optionalNode(node));
  }

  /**
   * A version 7 id (RFC 9562, 5.7) that sorts after the last one in any thread of the process,
   * whatever the clock does. It reveals when it was made, and only its last 32 bits are fresh
   * random ones: do not use it as a secret.
   * @example Uuid.nowV7() < Uuid.nowV7(); // true
   */
  static nowV7(): Uuid {
    return hasDefaultGenerator() ? defaultId<Uuid>(7) : uuidOf(generate.nowV7());
  }

  /**
   * A DCE Security id. `id` defaults to the process's uid (`Person`) or gid (`Group`). There are
   * only 64 for a domain and id in each 7 minutes; one more is `ERR_UUID_EXHAUSTED`.
   * @example Uuid.nowV2(Domain.Person, 1000).getLocalId(); // 1000
   */
  static nowV2(domain: Domain, id?: number): Uuid;
  static nowV2(domain: Domain, id?: number, array?: unknown): Uuid {
    const checked = checkChoice(domain, 'domain', DOMAINS);
    const localId = localIdFor(checked, isCallback(array) ? undefined : id);
    if (hasDefaultGenerator())
      return withDefaultGenerator<Uuid>((generator) => generator.v2(checked, localId));
    return uuidOf(generate.nowV2(checked, localId));
  }

  /**
   * A version 1 id for exactly this time, from 1582 to 5236. What `options` leaves out is random.
   * @example Uuid.newV1(-1000).getTimestamp()?.toUnix(); // [-1, 0]
   */
  static newV1(time: TimeLike, options?: GregorianOptions | Index): Uuid {
    return newGregorian(1, time, unlessIndex(options));
  }

  /**
   * As `newV1`, for version 6.
   * @example
   * Uuid.newV6(0, { node: [1, 2, 3, 4, 5, 6], clockSequence: 7 }).toString();
   * // '1b21dd21-3814-6000-8007-010203040506'
   */
  static newV6(time: TimeLike, options?: GregorianOptions | Index): Uuid {
    return newGregorian(6, time, unlessIndex(options));
  }

  /**
   * A version 7 id with this millisecond and 74 random bits. It has no part in the order of `nowV7`.
   * @example Uuid.newV7(1645557742000).toString().slice(0, 15); // '017f22e2-79b0-7'
   */
  static newV7(time: TimeLike): Uuid {
    return uuidOf(generate.newV7(checkTime(time, 'time', V7_TIMES)));
  }

  /**
   * The MD5 id of a name (RFC 9562, 5.3). A string is hashed as UTF-8. Prefer `newV5` for new ids.
   * @example
   * Uuid.newV3(Uuid.NAMESPACE_DNS, 'www.example.com').toString();
   * // '5df41881-3aed-3515-88a7-2f4a814cf09e'
   */
  static newV3(namespace: UuidLike, name: string | Uint8Array): Uuid {
    return uuidOf(hashName(V3, wordsOf(coerce(namespace, 'namespace')), name));
  }

  /**
   * The SHA-1 id of a name (RFC 9562, 5.5). A string is hashed as UTF-8.
   * @example
   * Uuid.newV5(Uuid.NAMESPACE_DNS, 'www.example.com').toString();
   * // '2ed6657d-e927-568b-95e1-2665a8aea6a2'
   */
  static newV5(namespace: UuidLike, name: string | Uint8Array): Uuid {
    return uuidOf(hashName(V5, wordsOf(coerce(namespace, 'namespace')), name));
  }

  /**
   * 16 bytes of your own, 6 bits of which give way to version and variant (RFC 9562, 5.8).
   * @example Uuid.newV8(new Uint8Array(16)).toString(); // '00000000-0000-8000-8000-000000000000'
   */
  static newV8(bytes: Bytes): Uuid {
    return uuidOf(stamp(checkBytes(bytes, 'bytes', 16), Version.Custom));
  }

  /**
   * As `newV5`, with any node:crypto digest of 16 bytes or more (RFC 9562, B.2).
   * @example
   * Uuid.newV8FromName(Uuid.NAMESPACE_DNS, 'www.example.com').toString();
   * // '5c146b14-3c52-8afd-938a-375d0df1fbf6'
   */
  static newV8FromName(namespace: UuidLike, name: string | Uint8Array, hash = 'sha256'): Uuid {
    return uuidOf(hashCustomName(hash, wordsOf(coerce(namespace, 'namespace')), name));
  }

  /**
   * The lowest version 7 id of `from`'s millisecond and the highest of `to`'s, for SQL `BETWEEN`.
   * @example Uuid.rangeV7(0, 1)[1].toString(); // '00000000-0001-7fff-bfff-ffffffffffff'
   */
  static rangeV7(from: TimeLike, to: TimeLike): [Uuid, Uuid] {
    const first = checkTime(from, 'from', V7_TIMES).millis;
    const last = checkTime(to, 'to', { ...V7_TIMES, firstMillis: first }).millis;
    const tail = new Uint8Array(10);
    return [uuidOf(buildV7(first, tail)), uuidOf(buildV7(last, tail.fill(0xff)))];
  }

  /**
   * Reads any of the four formats, in any letter case, with any 128 bits. Bytes are ASCII text
   * here; for 16 raw bytes use `fromBytes`.
   * @example Uuid.parse(' "67E5504410B1426F9247BB680E5FE0C8"\n', { lenient: true }).getVersion(); // 4
   */
  static parse(text: string | Uint8Array, options?: ParseOptions | Index): Uuid {
    return uuidOf(parser.parse(text, unlessIndex(options)));
  }

  /**
   * The Rust crate's name for `parse`.
   * @example Uuid.parseStr('ffffffffffffffffffffffffffffffff').isMax(); // true
   */
  static parseStr(text: string | Uint8Array, options?: ParseOptions | Index): Uuid {
    return Uuid.parse(text, options);
  }

  /**
   * As `parse`, but gives `undefined` for anything that is not an id. Bad options still throw.
   * @example Uuid.tryParse(42); // undefined
   */
  static tryParse(text: unknown, options?: ParseOptions | Index): Uuid | undefined {
    const id = parser.tryParse(text, unlessIndex(options));
    return id === undefined ? undefined : uuidOf(id);
  }

  /**
   * Whether `parse` would take this.
   * @example Uuid.isValid('00000000-0000-0000-0000-000000000000', { strict: true }); // false
   */
  static isValid(text: unknown, options?: ParseOptions | Index): boolean {
    return parser.isValid(text, unlessIndex(options));
  }

  /**
   * From a `Uuid`, text, 16 bytes, or bson's `UUID`. It also revives a structured clone of a
   * `Uuid`, such as one from a worker, and a `Uuid` from another installed copy of this package.
   * @example Uuid.from(structuredClone(Uuid.max())).isMax(); // true
   */
  static from(value: UuidLike, options?: StrictOptions | Index): Uuid {
    if (options === undefined || typeof options === 'number') return coerce(value, 'value');
    const [rules, id] = [parser.rulesOf(options), coerce(value, 'value')];
    layoutAmong([(options as { layout?: unknown }).layout], 'rfc');
    if (!parser.isTooLoose(wordsOf(id), rules)) return id;
    throw inspect.strictError(wordsOf(id), rules.version, `${id}`);
  }

  /**
   * Whether this is an instance of this class. For text, see `isValid`.
   * @example Uuid.isUuid(Uuid.nil().toString()); // false
   */
  static isUuid(value: unknown): value is Uuid {
    if (!(value instanceof Uuid)) return false;
    return isWord(value.uuid0) && isWord(value.uuid1) && isWord(value.uuid2) && isWord(value.uuid3);
  }

  /**
   * From exactly 16 bytes, which are copied. Without a layout they are in the order of the text.
   * @example
   * Uuid.fromBytes(Buffer.from('c4f192013a7b217d9c553e8a41f6b0d7', 'hex'), 'guid').toString();
   * // '0192f1c4-7b3a-7d21-9c55-3e8a41f6b0d7'
   */
  static fromBytes(bytes: Bytes, ...layout: LayoutArguments): Uuid {
    return readInLayout(checkBytes(bytes, 'bytes', 16), 0, layoutAmong(layout));
  }

  /**
   * From the 16 bytes of a GUID, whose first three fields are little-endian.
   * @example
   * Uuid.fromBytesLe(Buffer.from('33221100554477668899aabbccddeeff', 'hex')).toString();
   * // '00112233-4455-6677-8899-aabbccddeeff'
   */
  static fromBytesLe(bytes: Bytes, ...layout: LayoutArguments<'guid'>): Uuid {
    return readInLayout(checkBytes(bytes, 'bytes', 16), 0, layoutAmong(layout, 'guid'));
  }

  /**
   * The Rust crate's other name for `fromBytes`.
   * @example Uuid.fromSlice(new Uint8Array(16)).isNil(); // true
   */
  static fromSlice(bytes: Bytes, ...layout: LayoutArguments): Uuid {
    return Uuid.fromBytes(bytes, ...layout);
  }

  /**
   * The Rust crate's other name for `fromBytesLe`.
   * @example Uuid.fromSliceLe(new Uint8Array(16)).isNil(); // true
   */
  static fromSliceLe(bytes: Bytes, ...layout: LayoutArguments<'guid'>): Uuid {
    return Uuid.fromBytesLe(bytes, ...layout);
  }

  /**
   * From fields of 32, 16 and 16 bits, and 8 bytes.
   * @example
   * Uuid.fromFields(1, 2, 3, [4, 5, 6, 7, 8, 9, 10, 11]).toString();
   * // '00000001-0002-0003-0405-060708090a0b'
   */
  static fromFields(d1: number, d2: number, d3: number, d4: Bytes): Uuid {
    return uuidOf(convert.fromFields(checkFields(d1, d2, d3, d4), 'big'));
  }

  /**
   * As `fromFields`, with the bytes of `d1`, `d2` and `d3` each reversed.
   * @example
   * Uuid.fromFieldsLe(1, 2, 3, [4, 5, 6, 7, 8, 9, 10, 11]).toString();
   * // '01000000-0200-0300-0405-060708090a0b'
   */
  static fromFieldsLe(d1: number, d2: number, d3: number, d4: Bytes): Uuid {
    return uuidOf(convert.fromFields(checkFields(d1, d2, d3, d4), 'little'));
  }

  /**
   * From an unsigned 128-bit number.
   * @example Uuid.fromU128(1n).toString(); // '00000000-0000-0000-0000-000000000001'
   */
  static fromU128(value: bigint): Uuid {
    return uuidOf(convert.fromHalves(checkUnsigned(value, 'value', 128) >> 64n, value, 'big'));
  }

  /**
   * As `fromU128`, with all 16 bytes reversed. This is not the order of `fromBytesLe`.
   * @example Uuid.fromU128Le(1n).toString(); // '01000000-0000-0000-0000-000000000000'
   */
  static fromU128Le(value: bigint): Uuid {
    return uuidOf(convert.fromHalves(checkUnsigned(value, 'value', 128) >> 64n, value, 'little'));
  }

  /**
   * From two unsigned 64-bit halves.
   * @example Uuid.fromU64Pair(1n, 2n).toString(); // '00000000-0000-0001-0000-000000000002'
   */
  static fromU64Pair(high: bigint, low: bigint): Uuid {
    checkUnsigned(high, 'high', 64);
    return uuidOf(convert.fromHalves(high, checkUnsigned(low, 'low', 64), 'big'));
  }

  /**
   * Reads 16 bytes from the middle of a message.
   * @example Uuid.read(Buffer.alloc(20), 4, 'guid').isNil(); // true
   */
  static read(source: Uint8Array, offset = 0, layout: Layout | readonly unknown[] = 'rfc'): Uuid {
    if (isCallback(layout)) return Uuid.read(source);
    checkRoom(source, offset, 16, 'source');
    return readInLayout(source, offset, layoutIndex(layout));
  }

  /**
   * Reads an id of a known format from the middle of longer text.
   * @example Uuid.decode('/users/67e55044-10b1-426f-9247-bb680e5fe0c8/edit', 7).getVersion(); // 4
   */
  static decode(
    source: Uint8Array | string,
    offset = 0,
    format: Format | readonly unknown[] = 'hyphenated',
  ): Uuid {
    return isCallback(format) ? Uuid.decode(source) : uuidOf(parser.decode(source, offset, format));
  }

  /**
   * Unsigned byte order, which is also the order of the text.
   * @example [Uuid.max(), Uuid.nil()].sort(Uuid.compare)[0]?.isNil(); // true
   */
  static compare(a: UuidLike, b: UuidLike): -1 | 0 | 1 {
    return order(wordsOf(coerce(a, 'a')), wordsOf(coerce(b, 'b')));
  }

  /**
   * 36 characters.
   * @example Uuid.max().hyphenated({ upper: true }); // 'FFFFFFFF-FFFF-FFFF-FFFF-FFFFFFFFFFFF'
   */
  hyphenated(options?: CaseOptions): Hyphenated {
    return text.formatAs(wordsOf(this), 'hyphenated', text.checkUpper(options)) as Hyphenated;
  }

  /**
   * 32 hex digits.
   * @example Uuid.max().simple(); // 'ffffffffffffffffffffffffffffffff'
   */
  simple(options?: CaseOptions): string {
    return text.formatAs(wordsOf(this), 'simple', text.checkUpper(options));
  }

  /**
   * A URN. Its prefix stays in lower case.
   * @example Uuid.max().urn({ upper: true }); // 'urn:uuid:FFFFFFFF-FFFF-FFFF-FFFF-FFFFFFFFFFFF'
   */
  urn(options?: CaseOptions): string {
    return text.formatAs(wordsOf(this), 'urn', text.checkUpper(options));
  }

  /**
   * Hyphenated, in braces.
   * @example Uuid.max().braced(); // '{ffffffff-ffff-ffff-ffff-ffffffffffff}'
   */
  braced(options?: CaseOptions): string {
    return text.formatAs(wordsOf(this), 'braced', text.checkUpper(options));
  }

  /**
   * Puts the digits in the 32 places marked `x` (lower case) or `X` (upper), and keeps the rest.
   * @example
   * Uuid.max().format('(XXXXXXXXXXXXXXXX xxxxxxxxxxxxxxxx)');
   * // '(FFFFFFFFFFFFFFFF ffffffffffffffff)'
   */
  format(pattern: string): string {
    return formatPattern(wordsOf(this), pattern);
  }

  /**
   * Hyphenated, in lower case.
   * @example `/users/${Uuid.nil()}`; // '/users/00000000-0000-0000-0000-000000000000'
   */
  toString(): Hyphenated {
    return hyphenated(wordsOf(this));
  }

  /**
   * The same as `toString`.
   * @example JSON.stringify([Uuid.nil()]); // '["00000000-0000-0000-0000-000000000000"]'
   */
  toJSON(): Hyphenated {
    return this.toString();
  }

  /**
   * The same as `toString`. `pg` calls it, so a `Uuid` can be a query parameter as it is.
   * @example Uuid.nil().toPostgres(); // '00000000-0000-0000-0000-000000000000'
   */
  toPostgres(): string {
    return this.toString();
  }

  /**
   * The same as `toString`. `bson` calls it, so a document holds the text.
   * @example Uuid.nil().toBSON(); // '00000000-0000-0000-0000-000000000000'
   */
  toBSON(): string {
    return this.toString();
  }

  /**
   * An SQL string literal. `mysql` and `mysql2` call it when they escape a value.
   * @example Uuid.nil().toSqlString() === `'${Uuid.nil()}'`; // true
   */
  toSqlString(): string {
    return `'${this.toString()}'`;
  }

  /**
   * Writes the id as ASCII text, and returns the offset after it.
   * @example Uuid.nil().encode(Buffer.alloc(64), 4, { format: 'simple' }); // 36
   */
  encode(target: Uint8Array, offset = 0, options?: FormatOptions): number {
    const { format, upper } = text.checkFormatOptions(options);
    const id = plainWords(wordsOf(this));
    const { length } = TEMPLATES[format];
    checkRoom(target, offset, length, 'target');
    formatAsBytes(id, text.FORMAT_INDEXES[format], upper, target, offset, length);
    return offset + length;
  }

  /**
   * Writes the 16 bytes, and returns the offset after them.
   * @example Uuid.max().write(Buffer.alloc(64), 4, 'guid'); // 20
   */
  write(target: Uint8Array, offset = 0, layout: Layout = 'rfc'): number {
    const stored = convert.toLayout(wordsOf(this), layoutIndex(layout));
    checkRoom(target, offset, 16, 'target');
    writeWords(target, offset, stored);
    return offset + 16;
  }

  /**
   * A copy of the 16 bytes. Without a layout they are in the order of the text.
   * @example Uuid.NAMESPACE_DNS.asBytes('guid')[0]; // 0x10
   */
  asBytes(...layout: LayoutArguments): Uint8Array {
    return writeInLayout(new Uint8Array(16), this, layoutAmong(layout));
  }

  /**
   * The 16 bytes of a GUID, whose first three fields are little-endian.
   * @example Uuid.NAMESPACE_DNS.toBytesLe()[0]; // 0x10
   */
  toBytesLe(...layout: LayoutArguments<'guid'>): Uint8Array {
    return writeInLayout(new Uint8Array(16), this, layoutAmong(layout, 'guid'));
  }

  /**
   * The 16 bytes in a `Buffer` of their own.
   * @example Uuid.fromU128(1n).toBuffer('reversed')[0]; // 1
   */
  toBuffer(layout: Layout = 'rfc'): Buffer {
    return writeInLayout(smallBuffer(16), this, layoutIndex(layout));
  }

  /**
   * The inverse of `fromFields`.
   * @example Uuid.NAMESPACE_DNS.asFields()[1]; // 0x9dad
   */
  asFields(): Fields {
    return convert.toFields(wordsOf(this), 'big');
  }

  /**
   * The inverse of `fromFieldsLe`.
   * @example Uuid.NAMESPACE_DNS.toFieldsLe()[1]; // 0xad9d
   */
  toFieldsLe(): Fields {
    return convert.toFields(wordsOf(this), 'little');
  }

  /**
   * The inverse of `fromU128`.
   * @example Uuid.NAMESPACE_DNS.asU128(); // 0x6ba7b8109dad11d180b400c04fd430c8n
   */
  asU128(): bigint {
    return convert.toU128(wordsOf(this), 'big');
  }

  /**
   * The inverse of `fromU128Le`.
   * @example Uuid.NAMESPACE_DNS.toU128Le(); // 0xc830d44fc000b480d111ad9d10b8a76bn
   */
  toU128Le(): bigint {
    return convert.toU128(wordsOf(this), 'little');
  }

  /**
   * The high and the low half, unsigned.
   * @example Uuid.fromU128(5n).asU64Pair(); // [0n, 5n]
   */
  asU64Pair(): [bigint, bigint] {
    return convert.toHalves(wordsOf(this), 'big');
  }

  /**
   * This version 1 or 6 id as version 1. Any other is `ERR_UUID_VERSION`.
   * @example
   * Uuid.parse('1ec9414c-232a-6b00-b3c8-9f6bdeced846').toV1().toString();
   * // 'c232ab00-9414-11ec-b3c8-9f6bdeced846'
   */
  toV1(): Uuid {
    return uuidOf(convert.repack(wordsOf(this), 1));
  }

  /**
   * This version 1 or 6 id as version 6. Any other is `ERR_UUID_VERSION`.
   * @example Uuid.nowV1().toV6().getVersion(); // 6
   */
  toV6(): Uuid {
    return uuidOf(convert.repack(wordsOf(this), 6));
  }

  /**
   * The version, whatever the variant. `Nil` and `Max` are for those two ids alone.
   * @example Uuid.fromU128(1n).getVersion(); // undefined
   */
  getVersion(): Version | undefined {
    return inspect.classify(wordsOf(this)).version;
  }

  /**
   * The four version bits, from 0 to 15.
   * @example Uuid.fromU128(1n).getVersionNum(); // 0
   */
  getVersionNum(): number {
    return inspect.classify(wordsOf(this)).versionNumber;
  }

  /**
   * The variant.
   * @example Uuid.nil().getVariant(); // 'NCS'
   */
  getVariant(): Variant {
    return inspect.classify(wordsOf(this)).variant;
  }

  /**
   * The time in a version 1, 2, 6 or 7 id. Version 2 has it only to within 7 minutes.
   * @example Uuid.newV7(1000).getTimestamp()?.toMillis(); // 1000
   */
  getTimestamp(): Timestamp | undefined {
    const instant = inspect.timeOf(wordsOf(this));
    return instant === undefined ? undefined : timestampOf(instant);
  }

  /**
   * The 6 bytes of the node in a version 1, 2 or 6 id.
   * @example Uuid.nowV1([1, 2, 3, 4, 5, 6]).getNodeId()?.join(); // '1,2,3,4,5,6'
   */
  getNodeId(): Uint8Array | undefined {
    return inspect.nodeOf(wordsOf(this));
  }

  /**
   * The clock sequence in a version 1 or 6 id (14 bits) or a version 2 id (6 bits).
   * @example Uuid.newV1(0, { clockSequence: 42 }).getClockSequence(); // 42
   */
  getClockSequence(): number | undefined {
    return inspect.clockSequenceOf(wordsOf(this));
  }

  /**
   * The domain in a version 2 id, from 0 to 255.
   * @example Uuid.nowV2(Domain.Org, 7).getDomain(); // 2
   */
  getDomain(): number | undefined {
    return inspect.domainOf(wordsOf(this));
  }

  /**
   * The local id in a version 2 id.
   * @example Uuid.nowV2(Domain.Org, 7).getLocalId(); // 7
   */
  getLocalId(): number | undefined {
    return inspect.localIdOf(wordsOf(this));
  }

  /**
   * Whether every bit is 0.
   * @example Uuid.nil().isNil(); // true
   */
  isNil(): boolean {
    return (this.uuid0 | this.uuid1 | this.uuid2 | this.uuid3) === 0;
  }

  /**
   * Whether every bit is 1.
   * @example Uuid.max().isMax(); // true
   */
  isMax(): boolean {
    return (this.uuid0 & this.uuid1 & this.uuid2 & this.uuid3) === -1;
  }

  /**
   * Whether the 128 bits are the same. What is not an id throws, as in `from`.
   * @example Uuid.max().equals('FFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFF'); // true
   */
  equals(other: UuidLike): boolean {
    return order(wordsOf(this), wordsOf(coerce(other, 'other'))) === 0;
  }

  /**
   * As `Uuid.compare(this, other)`.
   * @example Uuid.nil().compare(Uuid.max()); // -1
   */
  compare(other: UuidLike): -1 | 0 | 1 {
    return order(wordsOf(this), wordsOf(coerce(other, 'other')));
  }
}

// The constructor and the fields are private to users, not to the package.
const Constructor = Uuid as unknown as new (a: number, b: number, c: number, d: number) => Uuid;

export function wordsOf(id: Uuid): Words {
  return id as unknown as Words;
}

export function fromWords(a: number, b: number, c: number, d: number): Uuid {
  return new Constructor(a, b, c, d);
}

/** The id in 16 bytes of `source`. */
export function fromView(source: DataView, at: number): Uuid {
  return new Constructor(
    source.getInt32(at),
    source.getInt32(at + 4),
    source.getInt32(at + 8),
    source.getInt32(at + 12),
  );
}

export function uuidOf(id: Words): Uuid {
  return new Constructor(id.uuid0, id.uuid1, id.uuid2, id.uuid3);
}

/** `Uuid.from`, for an argument called `name`. */
export function coerce(value: unknown, name: string): Uuid {
  if (Uuid.isUuid(value)) return value;
  return typeof value === 'string' ? parseArgument(value, name) : fromObject(value, name);
}

function fromObject(value: unknown, name: string): Uuid {
  if (isUint8Array(value)) return readInLayout(checkBytes(value, name, 16), 0, convert.RFC);
  const { uuid0: a, uuid1: b, uuid2: c, uuid3: d }: Partial<Words> = value ?? {};
  if (isWord(a) && isWord(b) && isWord(c) && isWord(d)) return fromWords(a, b, c, d);
  const bytes = bsonBytes(value, name) ?? arrayBufferBytes(value);
  if (bytes !== undefined) return fromObject(bytes, name);
  throw wrongType(name, 'a Uuid, a string or a Uint8Array of 16 bytes', value);
}

function parseArgument(value: string, name: string): Uuid {
  try {
    return uuidOf(parser.parse(value));
  } catch (error) {
    throw located(error, name);
  }
}

function checkFields(d1: unknown, d2: unknown, d3: unknown, d4: unknown): Fields {
  return [
    checkInteger(d1, 'd1', 0, MAX_U32),
    checkInteger(d2, 'd2', 0, 0xffff),
    checkInteger(d3, 'd3', 0, 0xffff),
    checkBytes(d4, 'd4', 8),
  ];
}

function optionalNode(node: unknown): Uint8Array | undefined {
  return node === undefined ? undefined : checkBytes(node, 'node', 6);
}

function nowGregorian(version: 1 | 6, node: Uint8Array | undefined): Uuid {
  return hasDefaultGenerator()
    ? defaultGregorian(version, node)
    : uuidOf(generate.nowGregorian(version, node));
}

function defaultGregorian(version: 1 | 6, given: Uint8Array | undefined): Uuid {
  // Copied before the generator's callbacks can change it.
  const node = given && new Uint8Array(given);
  const id = withDefaultGenerator<Uuid>((generator) => {
    if (node !== undefined) givenNodeInCall.add(generator);
    return generator[`v${version}`]();
  });
  if (node === undefined) return id;
  const ticks = (id.getTimestamp() as Timestamp).toGregorian();
  return uuidOf(buildGregorian(version, ticks, id.getClockSequence() as number, node));
}

function newGregorian(version: 1 | 6, time: unknown, options?: GregorianOptions): Uuid {
  const instant = checkTime(time, 'time', GREGORIAN_TIMES);
  const { node, clockSequence } = checkOptions(options);
  if (clockSequence !== undefined)
    checkInteger(clockSequence, 'clockSequence', 0, MAX_CLOCK_SEQUENCE);
  return uuidOf(generate.newGregorian(version, instant, optionalNode(node), clockSequence));
}

function readInLayout(source: Uint8Array, offset: number, layout: number): Uuid {
  return uuidOf(convert.fromLayout(readWords(source, offset), layout));
}

function writeInLayout<T extends Uint8Array>(bytes: T, id: Uuid, layout: number): T {
  writeWords(bytes, 0, convert.toLayout(wordsOf(id), layout));
  return bytes;
}

// Every program shares these four, so they are frozen. Freezing every id would triple its cost.
for (const [name, first] of Object.entries({
  NAMESPACE_DNS: 0x6ba7b810,
  NAMESPACE_URL: 0x6ba7b811,
  NAMESPACE_OID: 0x6ba7b812,
  NAMESPACE_X500: 0x6ba7b814,
})) {
  const value = Object.freeze(fromWords(first, 0x9dad11d1 | 0, 0x80b400c0 | 0, 0x4fd430c8));
  Object.defineProperty(Uuid, name, { value, enumerable: true });
}

Object.defineProperty(Uuid.prototype, Symbol.for('nodejs.util.inspect.custom'), {
  value(this: Uuid): string {
    return `Uuid(${this})`;
  },
});
