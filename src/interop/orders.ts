// The orders in which other systems sort ids. Each compares four keys made from the id's words.
import { UuidError } from '../support/error';
import type { Words } from '../support/types';
import {
  checkTime,
  GREGORIAN_TIMES,
  TICKS_PER_MILLI,
  type TimeLike,
  timestampOf,
} from '../value/timestamp';
import { coerce, Uuid, type UuidLike, wordsOf } from '../value/uuid';

type Order = -1 | 0 | 1;

const SIGN = 1 << 31;
const BYTE_SIGNS = 0x80808080 | 0;

function signed(a: number, b: number): Order {
  if (a === b) return 0;
  return a < b ? -1 : 1;
}

function unsigned(a: number, b: number): Order {
  return signed(a ^ SIGN, b ^ SIGN);
}

function signedBytes(a: number, b: number): Order {
  return unsigned(a ^ BYTE_SIGNS, b ^ BYTE_SIGNS);
}

function reverseBytes(word: number): number {
  return (word << 24) | ((word & 0xff00) << 8) | ((word >>> 8) & 0xff00) | (word >>> 24);
}

function swapHalves(word: number): number {
  return (word << 16) | (word >>> 16);
}

/**
 * The order of SQL Server's `uniqueidentifier` and .NET's `SqlGuid`: the last group of digits
 * first, then the fourth, then the first eight bytes backwards.
 * @example
 * compareSqlServer('01855978-f019-7104-bab4-79f068bc8150', '01855978-f00f-74c2-a6f0-8e8c5445ec9a');
 * // -1
 */
export function compareSqlServer(a: UuidLike, b: UuidLike): -1 | 0 | 1 {
  const x = wordsOf(coerce(a, 'a'));
  const y = wordsOf(coerce(b, 'b'));
  return (
    unsigned(x.uuid2 & 0xffff, y.uuid2 & 0xffff) ||
    unsigned(x.uuid3, y.uuid3) ||
    unsigned(x.uuid2, y.uuid2) ||
    unsigned(reverseBytes(x.uuid1), reverseBytes(y.uuid1)) ||
    unsigned(reverseBytes(x.uuid0), reverseBytes(y.uuid0))
  );
}

/**
 * The order of `java.util.UUID`, whose two halves are signed.
 * @example compareJava(Uuid.max(), Uuid.nil()); // -1
 */
export function compareJava(a: UuidLike, b: UuidLike): -1 | 0 | 1 {
  const x = wordsOf(coerce(a, 'a'));
  const y = wordsOf(coerce(b, 'b'));
  return (
    signed(x.uuid0, y.uuid0) ||
    unsigned(x.uuid1, y.uuid1) ||
    signed(x.uuid2, y.uuid2) ||
    unsigned(x.uuid3, y.uuid3)
  );
}

/**
 * The order of Cassandra's `timeuuid`: by time, then by the last eight bytes, each signed. As in
 * Cassandra, only version 1 has a place in it; any other is `ERR_UUID_VERSION`.
 * @example
 * compareTimeUuid('00000000-0000-1000-8000-000000000080', '00000000-0000-1000-8000-00000000007f');
 * // -1
 */
export function compareTimeUuid(a: UuidLike, b: UuidLike): -1 | 0 | 1 {
  const x = timeUuid(a, 'a');
  const y = timeUuid(b, 'b');
  return (
    unsigned(swapHalves(x.uuid1), swapHalves(y.uuid1)) ||
    unsigned(x.uuid0, y.uuid0) ||
    signedBytes(x.uuid2, y.uuid2) ||
    signedBytes(x.uuid3, y.uuid3)
  );
}

/** The variant is free: Cassandra's own `maxTimeuuid` is not of the RFC's. */
function timeUuid(value: unknown, name: string): Words {
  const id = coerce(value, name);
  if ((wordsOf(id).uuid1 & 0xf000) === 0x1000) return wordsOf(id);
  const message = `${name}: expected a UUID of version 1, found ${id.getVersionNum()} in ${id}`;
  throw new UuidError('ERR_UUID_VERSION', message);
}

/**
 * The lowest `timeuuid` of `from`'s millisecond and the highest of `to`'s, in the order of
 * `compareTimeUuid`. They are cassandra-driver's `TimeUuid.min(from, 0)` and `max(to, 9999)`.
 * @example rangeTimeUuid(0, 0)[1].toString(); // '1381670f-1dd2-11b2-bf7f-7f7f7f7f7f7f'
 */
export function rangeTimeUuid(from: TimeLike, to: TimeLike): [Uuid, Uuid] {
  const first = checkTime(from, 'from', GREGORIAN_TIMES).millis;
  const last = checkTime(to, 'to', { ...GREGORIAN_TIMES, firstMillis: first }).millis;
  // The 60 bits of time run out in the middle of a millisecond.
  const end = GREGORIAN_TIMES.last;
  const latest = last === end.millis ? end : { millis: last, ticks: TICKS_PER_MILLI - 1 };
  return [
    Uuid.newV1(first, { clockSequence: 0x0080, node: new Uint8Array(6).fill(0x80) }),
    Uuid.newV1(timestampOf(latest), { clockSequence: 0x3f7f, node: new Uint8Array(6).fill(0x7f) }),
  ];
}
