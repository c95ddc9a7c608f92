import { now } from '../boundary/generate';
import { checkInteger, isCallback } from '../support/check';
import { outOfRange, wrongType } from '../support/error';
import type { Instant } from '../support/types';

/** A point in time. A number is whole Unix milliseconds. */
export type TimeLike = Timestamp | Date | number;

/** From `firstMillis` to the instant `last`, both included. */
export interface TimeRange {
  readonly firstMillis: number;
  readonly last: Instant;
}

export const TICKS_PER_MILLI = 10_000;
const GREGORIAN_EPOCH_MILLIS = -12_219_292_800_000;

/** 48 bits of Unix milliseconds. */
export const V7_TIMES: TimeRange = { firstMillis: 0, last: { millis: 2 ** 48 - 1, ticks: 9999 } };
/** 60 bits of ticks. */
export const GREGORIAN_TIMES: TimeRange = {
  firstMillis: GREGORIAN_EPOCH_MILLIS,
  last: instantOfTicks(2n ** 60n - 1n),
};
const ALL_TIMES: TimeRange = { firstMillis: GREGORIAN_EPOCH_MILLIS, last: V7_TIMES.last };

/**
 * A point in time, exact to 100 ns, from 1582-10-15 to the end of version 7's range in the year
 * 10889. Like `Date`, it knows no leap seconds.
 *
 * @example
 * Uuid.parse('c232ab00-9414-11ec-b3c8-9f6bdeced846').getTimestamp()?.toString();
 * // '2022-02-22T19:22:22.000Z'
 */
export class Timestamp {
  private readonly millis: number;
  private readonly ticks: number;

  private constructor(instant: Instant) {
    if (typeof instant?.ticks !== 'number') {
      throw new TypeError('Timestamp has no public constructor: use Timestamp.from');
    }
    // Adding 0 turns -0 into 0, which deep equality would tell apart.
    this.millis = instant.millis + 0;
    this.ticks = instant.ticks + 0;
  }

  /**
   * The system clock, which fake timers do not change.
   * @example Timestamp.now().toDate();
   */
  static now(): Timestamp {
    return new Timestamp(now());
  }

  /**
   * From a `Date`, Unix milliseconds or another `Timestamp`.
   * @example Timestamp.from(1500).toUnix(); // [1, 500000000]
   */
  static from(time: TimeLike): Timestamp {
    return new Timestamp(checkTime(time, 'time', ALL_TIMES));
  }

  /**
   * From whole Unix seconds, negative before 1970, and the nanoseconds after them, which are
   * rounded down to a multiple of 100.
   * @example Timestamp.fromUnix(-1, 500_000_000).toMillis(); // -500
   */
  static fromUnix(seconds: number, nanos?: number): Timestamp;
  static fromUnix(seconds: number, nanos = 0, array?: unknown): Timestamp {
    if (isCallback(array)) return Timestamp.fromUnix(seconds);
    const lastSecond = Math.floor(ALL_TIMES.last.millis / 1000);
    checkInteger(seconds, 'seconds', ALL_TIMES.firstMillis / 1000, lastSecond);
    const lastNano = seconds === lastSecond ? (2 ** 48 % 1000) * 1e6 - 1 : 999_999_999;
    checkInteger(nanos, 'nanos', 0, lastNano);
    const millis = seconds * 1000 + Math.floor(nanos / 1e6);
    return new Timestamp({ millis, ticks: Math.floor((nanos % 1e6) / 100) });
  }

  /**
   * From 100 ns ticks since 1582-10-15, as versions 1 and 6 count.
   * @example Timestamp.fromGregorian(122192928000000000n).toMillis(); // 0
   */
  static fromGregorian(ticks: bigint): Timestamp {
    if (typeof ticks !== 'bigint') throw wrongType('ticks', 'a bigint', ticks);
    const last = ticksOf(ALL_TIMES.last);
    if (ticks < 0n || ticks > last) throw outOfRange('ticks', `from 0 to ${last}`, ticks);
    return new Timestamp(instantOfTicks(ticks));
  }

  /**
   * Unix seconds, negative before 1970, and the nanoseconds after them, never negative.
   * @example Timestamp.from(-500).toUnix(); // [-1, 500000000]
   */
  toUnix(): [seconds: number, nanos: number] {
    const seconds = Math.floor(this.millis / 1000);
    return [seconds, (this.millis - seconds * 1000) * 1e6 + this.ticks * 100];
  }

  /**
   * 100 ns ticks since 1582-10-15.
   * @example Timestamp.from(0).toGregorian(); // 122192928000000000n
   */
  toGregorian(): bigint {
    return ticksOf({ millis: this.millis, ticks: this.ticks });
  }

  /**
   * Unix milliseconds, rounded down.
   * @example Timestamp.fromUnix(1, 999_900).toMillis(); // 1000
   */
  toMillis(): number {
    return this.millis;
  }

  /**
   * A `Date`, rounded down to the millisecond.
   * @example Timestamp.from(0).toDate().getUTCFullYear(); // 1970
   */
  toDate(): Date {
    return new Date(this.millis);
  }

  /**
   * ISO 8601 in UTC, with three decimals, or seven if the time needs them.
   * @example Timestamp.fromUnix(0, 1200).toString(); // '1970-01-01T00:00:00.0000012Z'
   */
  toString(): string {
    const iso = this.toDate().toISOString();
    return this.ticks === 0 ? iso : `${iso.slice(0, -1)}${String(this.ticks).padStart(4, '0')}Z`;
  }

  /**
   * The same as `toString`.
   * @example JSON.stringify(Timestamp.from(0)); // '"1970-01-01T00:00:00.000Z"'
   */
  toJSON(): string {
    return this.toString();
  }
}
Object.defineProperty(Timestamp.prototype, Symbol.for('nodejs.util.inspect.custom'), {
  value(this: Timestamp): string {
    return `Timestamp(${this})`;
  },
});

/** The constructor is private to users, not to the package. */
export function timestampOf(instant: Instant): Timestamp {
  return new (Timestamp as unknown as new (instant: Instant) => Timestamp)(instant);
}

function ticksOf({ millis, ticks }: Instant): bigint {
  return BigInt(millis - GREGORIAN_EPOCH_MILLIS) * BigInt(TICKS_PER_MILLI) + BigInt(ticks);
}

function instantOfTicks(ticks: bigint): Instant {
  const perMilli = BigInt(TICKS_PER_MILLI);
  return {
    millis: Number(ticks / perMilli) + GREGORIAN_EPOCH_MILLIS,
    ticks: Number(ticks % perMilli),
  };
}

/** A `TimeLike` within `range`, as plain numbers. */
export function checkTime(time: unknown, name: string, range: TimeRange): Instant {
  const instant = typeof time === 'number' ? { millis: time, ticks: 0 } : instantOf(time, name);
  return checkInstant(instant, name, range);
}

export function checkInstant(instant: Instant, name: string, range: TimeRange): Instant {
  const { millis, ticks } = instant;
  const { firstMillis, last } = range;
  const isEarlyEnough = millis < last.millis || (millis === last.millis && ticks <= last.ticks);
  if (Number.isInteger(millis) && millis >= firstMillis && isEarlyEnough) return instant;
  const dates = `${new Date(firstMillis).toISOString()} to ${timestampOf(last)}`;
  const expected = `from ${dates} (whole Unix milliseconds from ${firstMillis} to ${last.millis})`;
  throw outOfRange(name, expected, millis);
}

function instantOf(time: unknown, name: string): Instant {
  if (time instanceof Timestamp) {
    const { millis, ticks } = time as unknown as Instant;
    return { millis, ticks: checkInteger(ticks, name, 0, TICKS_PER_MILLI - 1) };
  }
  try {
    // Unlike `instanceof`, this knows a Date from another realm.
    return { millis: Date.prototype.getTime.call(time), ticks: 0 };
  } catch {
    throw wrongType(name, 'a Timestamp, a Date or Unix milliseconds', time);
  }
}
