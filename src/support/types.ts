/** A `Uint8Array` (a `Buffer` is one), or an array of integers from 0 to 255. */
export type Bytes = Uint8Array | readonly number[];

/** A way to write an id as text. */
export type Format = 'hyphenated' | 'simple' | 'urn' | 'braced';

/** An order in which some system stores an id's 16 bytes. `'rfc'` is the order of the text. */
export type Layout = 'rfc' | 'guid' | 'reversed' | 'java-legacy' | 'mysql-swapped';

/** Hyphenated text. node:crypto calls the same type `UUID`. */
export type Hyphenated = `${string}-${string}-${string}-${string}-${string}`;

/** What `map`, `filter` and their kin pass as a second argument. It is ignored. */
export type Index = number;

/** An id as the fields of a GUID: 32, 16 and 16 bits, then 8 bytes. */
export type Fields = [d1: number, d2: number, d3: number, d4: Uint8Array];

/**
 * How an id was made (RFC 9562, 4.2).
 *
 * @example
 * Uuid.nowV7().getVersion() === Version.SortRand; // true
 */
export const Version = Object.freeze({
  Nil: 0,
  Mac: 1,
  Dce: 2,
  Md5: 3,
  Random: 4,
  Sha1: 5,
  SortMac: 6,
  SortRand: 7,
  Custom: 8,
  Max: 15,
} as const);
export type Version = (typeof Version)[keyof typeof Version];
export const VERSIONS: readonly Version[] = Object.values(Version);

/**
 * The family of layouts that an id belongs to (RFC 9562, 4.1).
 *
 * @example
 * Uuid.newV4().getVariant() === Variant.RFC4122; // true
 */
export const Variant = Object.freeze({
  NCS: 'NCS',
  RFC4122: 'RFC4122',
  Microsoft: 'Microsoft',
  Future: 'Future',
} as const);
export type Variant = (typeof Variant)[keyof typeof Variant];

/**
 * What the local id in a version 2 id names.
 *
 * @example
 * Uuid.nowV2(Domain.Group, 100).getDomain(); // 1
 */
export const Domain = Object.freeze({ Person: 0, Group: 1, Org: 2 } as const);
export type Domain = (typeof Domain)[keyof typeof Domain];
export const DOMAINS: readonly Domain[] = Object.values(Domain);

/** Which ids to accept. Without options: any 128 bits. */
export interface StrictOptions {
  /** Only the RFC variant and versions 1 to 8, so neither nil nor max. */
  strict?: boolean | undefined;
  /** As `strict`, and only this version. */
  version?: Version | undefined;
}

/** What text to accept. Without options: any of the four formats, in any case. */
export interface ParseOptions extends StrictOptions {
  /** Only this format. With `lenient`, it may still be padded and quoted. */
  format?: Format | undefined;
  /**
   * Text as people paste it, up to 256 characters: a byte-order mark, white space, quotes or
   * brackets around the id, `0x` or `urn:uuid:` before it, hyphens or spaces between its digits.
   */
  lenient?: boolean | undefined;
}

/** Which letters to write. */
export interface CaseOptions {
  /** `A` to `F` in place of `a` to `f`. */
  upper?: boolean | undefined;
}

/** What text to write. The default is hyphenated, in lower case. */
export interface FormatOptions extends CaseOptions {
  format?: Format | undefined;
}

/** The parts of a version 1 or 6 id beside its time. What is left out is random. */
export interface GregorianOptions {
  /** 6 bytes. */
  node?: Bytes | undefined;
  /** From 0 to 16383. */
  clockSequence?: number | undefined;
}

/**
 * The 128 bits as four signed 32-bit words, most significant first. These field names are how
 * other installed copies and structured clones are recognised, so they never change.
 */
export interface Words {
  readonly uuid0: number;
  readonly uuid1: number;
  readonly uuid2: number;
  readonly uuid3: number;
}

/** Whole Unix milliseconds, and the 100 ns ticks (0 to 9999) that follow them. */
export interface Instant {
  readonly millis: number;
  readonly ticks: number;
}
