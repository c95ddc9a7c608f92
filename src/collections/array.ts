import * as bulk from '../boundary/bulk';
import { writeLines } from '../boundary/files';
import { hashName, type NameScheme, V3, V5 } from '../boundary/name';
import {
  checkUint8Array,
  isShared,
  isUint8Array,
  lengthOf,
  unshared,
  viewOf,
} from '../support/bytes';
import { checkInteger, checkIterable, unlessIndex } from '../support/check';
import { UuidError, wrongType } from '../support/error';
import { asBuffer, utf8Bytes } from '../support/runtime/buffer';
import type { FormatOptions, Index, ParseOptions } from '../support/types';
import { plainWords, writeWords } from '../support/words';
import { hasDefaultGenerator, withDefaultGenerator } from '../value/default-generator';
import { type LayoutArguments, layoutAmong } from '../value/layout';
import { checkFormatOptions, formatAs } from '../value/text/format';
import { rulesOf } from '../value/text/parse';
import { TEMPLATES } from '../value/text/templates';
import { Transcoder } from '../value/text/transcoder';
import { coerce, fromView, type Uuid, type UuidLike, wordsOf } from '../value/uuid';
import { findIds } from './find';
import { arrayWithRoom, checkRoomToJoin, stringBytes } from './heap';
import { showItems } from './inspect';
import { checkArrayLength, checkStringLength, checkTextLength, MAX_ARRAY_LENGTH } from './limits';
import { parseLines } from './lines';
import { Packer } from './packer';

/**
 * Up to 134,217,728 ids, packed 16 bytes each, on which the core works a batch at a time.
 *
 * @example
 * const text = UuidArray.nowV7(1000).toText();
 * UuidArray.parse(text).length; // 1000
 */
export class UuidArray implements Iterable<Uuid> {
  /** The number of ids. */
  readonly length: number;
  /** The ids themselves, not a copy. */
  readonly bytes: Uint8Array;
  /** The same memory, as an object of fixed length that users cannot reach. */
  readonly #memory: Uint8Array;
  readonly #view: DataView;

  private constructor(bytes: Uint8Array) {
    const memory = viewOf(checkUint8Array(bytes, 'bytes'), 'bytes');
    if (memory.length % 16 !== 0) {
      const message = `bytes must be a multiple of 16 long, got ${memory.length}`;
      throw new UuidError('ERR_UUID_LENGTH', message);
    }
    this.length = checkArrayLength(memory.length / 16, 'bytes');
    this.bytes = bytes;
    this.#memory = memory;
    this.#view = new DataView(memory.buffer, memory.byteOffset, memory.length);
    Object.freeze(this);
  }

  /**
   * Random ids.
   * @example UuidArray.newV4(3).length; // 3
   */
  static newV4(count: number): UuidArray {
    return generated(count, 4);
  }

  /**
   * As `Uuid.nowV1`, and in the same order. Each id takes 100 ns of the clock, so the end of a
   * large batch is ahead of it.
   * @example UuidArray.nowV1(3).at(0)?.getVersion(); // 1
   */
  static nowV1(count: number): UuidArray {
    return generated(count, 1);
  }

  /**
   * As `nowV1`, for version 6.
   * @example UuidArray.nowV6(3).at(0)?.getVersion(); // 6
   */
  static nowV6(count: number): UuidArray {
    return generated(count, 6);
  }

  /**
   * As `Uuid.nowV7`, and in the same order. No batch runs ahead of the clock.
   * @example UuidArray.nowV7(3).at(-1)?.compare(Uuid.nowV7()); // -1
   */
  static nowV7(count: number): UuidArray {
    return generated(count, 7);
  }

  /**
   * `Uuid.newV3` of each name.
   * @example UuidArray.newV3(Uuid.NAMESPACE_DNS, ['a.example', 'b.example']).length; // 2
   */
  static newV3(namespace: UuidLike, names: Iterable<string | Uint8Array>): UuidArray {
    return hashed(V3, namespace, names);
  }

  /**
   * `Uuid.newV5` of each name.
   * @example UuidArray.newV5(Uuid.NAMESPACE_DNS, ['a.example', 'b.example']).length; // 2
   */
  static newV5(namespace: UuidLike, names: Iterable<string | Uint8Array>): UuidArray {
    return hashed(V5, namespace, names);
  }

  /**
   * A packed copy of any ids.
   * @example UuidArray.from([Uuid.nil(), 'ffffffffffffffffffffffffffffffff']).bytes.length; // 32
   */
  static from(ids: Iterable<UuidLike>, ...layout: LayoutArguments<'rfc'>): UuidArray {
    layoutAmong(layout, 'rfc');
    if (#memory in checkIterable(ids, 'ids')) return new UuidArray((ids as UuidArray).#copy());
    const packer = packerFor(ids);
    for (const id of ids) {
      checkArrayLength(packer.length / 16 + 1, 'ids');
      const offset = packer.append(16);
      if (typeof id === 'string' && bulk.parseInto(id, packer.bytes, offset)) continue;
      writeWords(packer.bytes, offset, wordsOf(coerce(id, 'each of ids')));
    }
    return new UuidArray(packer.finish());
  }

  /**
   * Works on `bytes` in place. Once their buffer is detached or shrunk, every method throws
   * `ERR_UUID_LENGTH`. On a `SharedArrayBuffer`, batches work through a private copy.
   * @example UuidArray.view(Buffer.alloc(32)).fillV4().length; // 2
   */
  static view(bytes: Uint8Array, ...layout: LayoutArguments<'rfc'>): UuidArray {
    layoutAmong(layout, 'rfc');
    return new UuidArray(bytes);
  }

  /**
   * One id a line, ended by LF, CRLF or CR. Blank lines are skipped. Bytes are UTF-8 or UTF-16, with
   * or without a byte-order mark. An error has the `line`, from 1, and an `index` within it.
   * @example UuidArray.parse(`${Uuid.nil()}\r\n\r\n${Uuid.max().braced()}`).length; // 2
   */
  static parse(lines: string | Uint8Array, options?: ParseOptions | Index): UuidArray {
    const rules = rulesOf(unlessIndex(options));
    const bytes = bytesOf(lines, 'lines');
    const text = typeof lines === 'string' ? bytes : new Transcoder().push(bytes, true);
    return new UuidArray(parseLines(text, rules));
  }

  /**
   * Each hyphenated id in any text, in order, that is not part of a longer hex group. Bytes may be
   * in UTF-16, UTF-32, or any encoding that extends ASCII.
   * @example UuidArray.find(`GET /orders/${Uuid.nil()}?after=${Uuid.max()}`).length; // 2
   */
  static find(text: string | Uint8Array): UuidArray {
    return new UuidArray(findIds(bytesOf(text, 'text')));
  }

  /**
   * The id at `index`, counted from the end if negative.
   * @example UuidArray.newV4(3).at(3); // undefined
   */
  at(index: number): Uuid | undefined {
    checkInteger(index, 'index', Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER);
    this.#intact();
    const position = index < 0 ? index + this.length : index;
    return position >= 0 && position < this.length
      ? fromView(this.#view, position * 16)
      : undefined;
  }

  /**
   * Replaces the id at `index`, from 0.
   * @example UuidArray.newV4(3).set(2, Uuid.nil());
   */
  set(index: number, id: UuidLike): void {
    checkInteger(index, 'index', 0, this.length - 1);
    const words = plainWords(wordsOf(coerce(id, 'id')));
    writeWords(this.#intact(), index * 16, words);
  }

  /**
   * The first index of `id`, or -1. For many look-ups, use a `UuidSet`.
   * @example UuidArray.from([Uuid.nil(), Uuid.max()]).indexOf(Uuid.max()); // 1
   */
  indexOf(id: UuidLike): number {
    const wanted = plainWords(wordsOf(coerce(id, 'id')));
    return bulk.indexOfId(unshared(this.#intact()), wanted);
  }

  /**
   * Replaces every id with a random one.
   * @example UuidArray.view(new Uint8Array(16)).fillV4().at(0)?.getVersion(); // 4
   */
  fillV4(): this {
    return this.#fill(4);
  }

  /**
   * Replaces every id, as `nowV7` would make them.
   * @example UuidArray.view(new Uint8Array(16)).fillV7().at(0)?.getVersion(); // 7
   */
  fillV7(): this {
    return this.#fill(7);
  }

  /**
   * Sorts in place, as `Uuid.compare` orders.
   * @example UuidArray.from([Uuid.max(), Uuid.nil()]).sort().indexOf(Uuid.nil()); // 0
   */
  sort(): this {
    return this.#change(bulk.sortIds);
  }

  /**
   * A new array: sorted, without repeats.
   * @example UuidArray.from([Uuid.nil(), Uuid.max(), Uuid.nil()]).unique().length; // 2
   */
  unique(): UuidArray {
    const ids = this.#copy();
    const length = bulk.sortUniqueIds(ids) * 16;
    return new UuidArray(length === ids.length ? ids : ids.slice(0, length));
  }

  /**
   * A string for each id. For a file or a socket, `toText` is far cheaper.
   * @example UuidArray.newV4(2).toStrings({ format: 'simple' })[1]?.length; // 32
   */
  toStrings(options?: FormatOptions): string[] {
    const { format, upper } = checkFormatOptions(options);
    const end = this.#intact().length;
    const each = stringBytes(TEMPLATES[format].length);
    const strings = arrayWithRoom<string>(this.length, each, 'use toText, or iterate');
    for (let offset = 0; offset < end; offset += 16) {
      strings[offset / 16] = formatAs(wordsOf(fromView(this.#view, offset)), format, upper);
    }
    return strings;
  }

  /**
   * ASCII text: a line for each id, ended by LF.
   * @example UuidArray.newV4(2).toText().length; // 74
   */
  toText(options?: FormatOptions): Buffer {
    const { format, upper } = checkFormatOptions(options);
    const ids = unshared(this.#intact());
    const text = bulk.allocateUnfilled(checkTextLength(this.length, TEMPLATES[format].length + 1));
    writeLines(ids, { kind: 'format', format, upper }, text);
    return asBuffer(text);
  }

  /**
   * The same as `toStrings()`.
   * @example JSON.stringify(UuidArray.newV4(0)); // '[]'
   */
  toJSON(): string[] {
    return this.toStrings();
  }

  /**
   * The same as `toStrings()`. `bson` calls it, so an array can stand in a document or after `$in`.
   * @example UuidArray.newV4(0).toBSON(); // []
   */
  toBSON(): string[] {
    return this.toStrings();
  }

  /**
   * An array literal. `pg` calls it, so an array can be the parameter of `= ANY($1)`.
   * @example UuidArray.from([Uuid.nil()]).toPostgres(); // '{00000000-0000-0000-0000-000000000000}'
   */
  toPostgres(): string {
    return `{${this.#joined(',')}}`;
  }

  /**
   * SQL string literals with commas between them. `mysql` and `mysql2` call it for `IN (?)`.
   * @example UuidArray.from([Uuid.nil()]).toSqlString() === Uuid.nil().toSqlString(); // true
   */
  toSqlString(): string {
    return this.length === 0 ? '' : `'${this.#joined("', '")}'`;
  }

  *[Symbol.iterator](): IterableIterator<Uuid> {
    for (let offset = 0; offset < this.#intact().length; offset += 16) {
      yield fromView(this.#view, offset);
    }
  }

  /** The memory, if it is all still there. Call it after anything that can run users' code. */
  #intact(): Uint8Array {
    if (lengthOf(this.#memory) === this.length * 16) return this.#memory;
    throw new UuidError(
      'ERR_UUID_LENGTH',
      'the buffer of this UuidArray is detached or has shrunk',
    );
  }

  #joined(separator: string): string {
    checkStringLength(this.length, TEMPLATES.hyphenated.length + separator.length);
    checkRoomToJoin(this.length, TEMPLATES.hyphenated.length, separator);
    return this.toStrings().join(separator);
  }

  #copy(): Uint8Array {
    const copy = bulk.allocate(this.#intact().length);
    copy.set(this.#memory);
    return copy;
  }

  #fill(version: 4 | 7): this {
    if (!hasDefaultGenerator()) return this.#change((ids) => bulk.fillIds(ids, version));
    // The generator's callbacks may throw, or detach the memory, so the ids are made apart.
    const { bytes } = generated(this.#intact().length / 16, version);
    this.#intact().set(bytes);
    return this;
  }

  #change(work: (ids: Uint8Array) => void): this {
    const memory = this.#intact();
    const ids = isShared(memory) ? this.#copy() : memory;
    work(ids);
    if (ids !== memory) memory.set(ids);
    return this;
  }
}

/** With room for an id for each of `items`, if their number is known. */
function packerFor(items: Iterable<unknown>): Packer {
  const count = Array.isArray(items) ? Math.min(items.length >>> 0, MAX_ARRAY_LENGTH) : 16;
  return new Packer(bulk.allocate(count * 16));
}

function generated(count: unknown, version: 1 | 4 | 6 | 7): UuidArray {
  const ids = bulk.allocate(checkInteger(count, 'count', 0, MAX_ARRAY_LENGTH) * 16);
  if (hasDefaultGenerator()) {
    withDefaultGenerator<Uuid, void>((generator) => {
      const make = generator[`v${version}`].bind(generator);
      for (let at = 0; at < ids.length; at += 16) writeWords(ids, at, wordsOf(make()));
    });
  } else {
    bulk.fillIds(ids, version);
  }
  return UuidArray.view(ids);
}

function hashed(scheme: NameScheme, namespace: unknown, names: Iterable<unknown>): UuidArray {
  const words = plainWords(wordsOf(coerce(namespace, 'namespace')));
  if (Array.isArray(names)) checkArrayLength(names.length, 'names');
  const packer = packerFor(names);
  // One by one: joining names for a single call costs as much as the calls that it saves.
  for (const name of checkIterable(names, 'names')) {
    checkArrayLength(packer.length / 16 + 1, 'names');
    const offset = packer.append(16);
    writeWords(packer.bytes, offset, hashName(scheme, words, name));
  }
  return UuidArray.view(packer.finish());
}

function bytesOf(text: unknown, name: string): Uint8Array {
  if (typeof text === 'string') return utf8Bytes(text[0] === '\ufeff' ? text.slice(1) : text);
  if (isUint8Array(text)) return unshared(viewOf(text, name));
  throw wrongType(name, 'a string or a Uint8Array', text);
}

showItems(UuidArray, (array) => array.length);
