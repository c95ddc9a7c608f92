import { checkFunction, checkIterable } from '../support/check';
import { wrongType } from '../support/error';
import type { Uuid, UuidLike } from '../value/uuid';
import { PAIR_BYTES } from './heap';
import { showItems } from './inspect';
import { IdTable } from './table';

/**
 * A `Map` of up to 67,108,864 entries, keyed by an id's 128 bits and kept in insertion order.
 * Every method takes any `UuidLike` as a key, and throws for what is not one.
 *
 * @example
 * const owners = new UuidMap([[Uuid.nil(), 'nobody']]);
 * owners.get(new Uint8Array(16)); // 'nobody'
 */
export class UuidMap<V> implements Iterable<[Uuid, V]> {
  private readonly table = new IdTable<V>();

  constructor(entries?: Iterable<readonly [UuidLike, V]> | null) {
    if (entries === undefined || entries === null) return;
    for (const entry of checkIterable(entries, 'entries')) {
      if (Object(entry) !== entry) throw wrongType('each of entries', 'a [key, value] pair', entry);
      this.set(entry[0], entry[1]);
    }
  }

  /** The number of entries. */
  get size(): number {
    return this.table.size;
  }

  /** The value of `key`, if it has one. */
  get(key: UuidLike): V | undefined {
    const entry = this.table.find(key, 'key');
    return entry < 0 ? undefined : this.table.values[entry];
  }

  /** Replaces the value of `key`, or adds it at the end. */
  set(key: UuidLike, value: V): this {
    const entry = this.table.insert(key, 'key');
    this.table.values[entry] = value;
    return this;
  }

  /** Whether `key` has a value, even an undefined one. */
  has(key: UuidLike): boolean {
    return this.table.find(key, 'key') >= 0;
  }

  /** Removes `key`, and says whether it was there. */
  delete(key: UuidLike): boolean {
    return this.table.delete(key, 'key');
  }

  /** Removes every entry, and gives back the memory. */
  clear(): void {
    this.table.clear();
  }

  /** Calls `callback` for each entry, with the arguments that `Map` gives. */
  forEach(callback: (value: V, key: Uuid, map: this) => void, thisArg?: unknown): void {
    checkFunction(callback, 'callback');
    for (const [key, value] of this) callback.call(thisArg, value, key, this);
  }

  /** The keys, in insertion order. */
  keys(): IterableIterator<Uuid> {
    return this.table.walk((key) => key);
  }

  /** The values, in the order of their keys. */
  values(): IterableIterator<V> {
    return this.table.walk((_, value) => value);
  }

  /** Each key with its value. */
  entries(): IterableIterator<[Uuid, V]> {
    return this.table.walk((key, value) => [key, value]);
  }

  /** The entries, in the shape that the constructor takes. */
  toJSON(): [string, V][] {
    return this.table.list((text, value) => [text, value], PAIR_BYTES);
  }

  /** The same as `toJSON`. `bson` calls it, so a document holds the keys as text. */
  toBSON(): [string, V][] {
    return this.toJSON();
  }

  [Symbol.iterator](): IterableIterator<[Uuid, V]> {
    return this.entries();
  }
}

showItems(UuidMap, (map) => map.size);
