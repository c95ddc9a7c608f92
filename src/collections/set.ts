import { checkFunction, checkIterable } from '../support/check';
import type { Uuid, UuidLike } from '../value/uuid';
import { UuidArray } from './array';
import { showItems } from './inspect';
import { IdTable } from './table';

/**
 * A `Set` of up to 67,108,864 ids, keyed by their 128 bits and kept in insertion order. Every
 * method takes any `UuidLike`, and throws for what is not one.
 *
 * @example
 * const seen = new UuidSet([Uuid.max()]);
 * seen.has('FFFFFFFF-FFFF-FFFF-FFFF-FFFFFFFFFFFF'); // true
 */
export class UuidSet implements Iterable<Uuid> {
  private readonly table = new IdTable<never>();

  constructor(ids?: Iterable<UuidLike> | null) {
    if (ids === undefined || ids === null) return;
    for (const id of checkIterable(ids, 'ids')) this.add(id);
  }

  /** The number of ids. */
  get size(): number {
    return this.table.size;
  }

  /** Adds `id` at the end, unless it is there. */
  add(id: UuidLike): this {
    this.table.insert(id, 'id');
    return this;
  }

  /** Whether an id with the same bits is there. */
  has(id: UuidLike): boolean {
    return this.table.find(id, 'id') >= 0;
  }

  /** Removes `id`, and says whether it was there. */
  delete(id: UuidLike): boolean {
    return this.table.delete(id, 'id');
  }

  /** Removes every id, and gives back the memory. */
  clear(): void {
    this.table.clear();
  }

  /** Calls `callback` for each id, with the arguments that `Set` gives. */
  forEach(callback: (id: Uuid, same: Uuid, set: this) => void, thisArg?: unknown): void {
    checkFunction(callback, 'callback');
    for (const id of this) callback.call(thisArg, id, id, this);
  }

  /** The ids, in insertion order. */
  values(): IterableIterator<Uuid> {
    return this.table.walk((id) => id);
  }

  /** The same as `values`. */
  keys(): IterableIterator<Uuid> {
    return this.values();
  }

  /** Each id twice, as `Set` gives them. */
  entries(): IterableIterator<[Uuid, Uuid]> {
    return this.table.walk((id) => [id, id]);
  }

  /** The ids as hyphenated strings. */
  toJSON(): string[] {
    return this.table.list((text) => text, 0);
  }

  /** As `UuidArray`'s, for a document or `$in`. */
  toBSON(): string[] {
    return this.toJSON();
  }

  /** As `UuidArray`'s, for `= ANY($1)`. */
  toPostgres(): string {
    return UuidArray.from(this).toPostgres();
  }

  /** As `UuidArray`'s, for `IN (?)`. */
  toSqlString(): string {
    return UuidArray.from(this).toSqlString();
  }

  [Symbol.iterator](): IterableIterator<Uuid> {
    return this.values();
  }
}

showItems(UuidSet, (set) => set.size);
