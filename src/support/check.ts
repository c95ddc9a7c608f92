// Argument checks. Each returns its argument, typed, and builds a message only when it fails.
import { describe, outOfRange, wrongType } from './error';
import type { Index } from './types';

export const MAX_U32 = 0xffff_ffff;
export const MAX_CLOCK_SEQUENCE = 0x3fff;
const NO_OPTIONS = Object.freeze({});

export function checkInteger(value: unknown, name: string, min: number, max: number): number {
  if (typeof value !== 'number') throw wrongType(name, 'a number', value);
  if (value >= min && value <= max && Number.isInteger(value)) return value;
  throw outOfRange(name, `an integer from ${min} to ${max}`, value);
}

export function checkUnsigned(value: unknown, name: string, bits: number): bigint {
  if (typeof value !== 'bigint') throw wrongType(name, 'a bigint', value);
  if (BigInt.asUintN(bits, value) === value) return value;
  throw outOfRange(name, `from 0 to 2^${bits} - 1`, value);
}

export function checkString(value: unknown, name: string): string {
  if (typeof value === 'string') return value;
  throw wrongType(name, 'a string', value);
}

export function checkFunction<T>(value: T, name: string): T {
  if (typeof value === 'function') return value;
  throw wrongType(name, 'a function', value);
}

/** A string is iterable too, but where a collection is wanted it is always a mistake. */
export function checkIterable<T>(value: Iterable<T>, name: string): Iterable<T> {
  if (typeof value === 'object' && typeof value?.[Symbol.iterator] === 'function') return value;
  throw wrongType(name, 'an iterable, such as an array', value);
}

export function isPromise(value: unknown): boolean {
  return typeof (value as Promise<unknown> | undefined)?.then === 'function';
}

/** An optional boolean. */
export function checkFlag(value: unknown, name: string, fallback = false): boolean {
  if (value === undefined) return fallback;
  if (typeof value === 'boolean') return value;
  throw wrongType(name, 'a boolean', value);
}

/** Returns the position of `value` in `choices`, which is how the core names it. */
export function choiceIndex(value: unknown, name: string, choices: readonly unknown[]): number {
  const index = choices.indexOf(value);
  if (index >= 0) return index;
  throw wrongType(name, `one of ${choices.map(describe).join(', ')}`, value);
}

export function checkChoice<T>(value: unknown, name: string, choices: readonly T[]): T {
  return choices[choiceIndex(value, name, choices)] as T;
}

/** An optional object. Read each of its properties once: a getter may answer differently twice. */
export function checkOptions<T extends object>(options: T | undefined): Partial<T> {
  if (options === undefined) return NO_OPTIONS;
  if (typeof options === 'object' && options !== null) return options;
  throw wrongType('options', 'an object', options);
}

/** An optional second argument. `map` and its kin put an index there, which is none. */
export function unlessIndex<T>(argument: T | Index): T | undefined {
  return typeof argument === 'number' ? undefined : argument;
}

/** Where the second argument is a number anyway, the array that follows gives an index away. */
export function isCallback(third: unknown): third is ArrayLike<unknown> {
  return typeof third === 'object' && (Array.isArray(third) || ArrayBuffer.isView(third));
}

/** An offset from which `size` units fit into `length`. */
export function checkOffset(offset: unknown, size: number, length: number, of: string): number {
  const fits = typeof offset === 'number' && offset >>> 0 === offset && offset + size <= length;
  return fits ? offset : checkOddOffset(offset, size, length, of);
}

/** Apart, so that V8 inlines the usual case. */
function checkOddOffset(offset: unknown, size: number, length: number, of: string): number {
  if (typeof offset === 'number' && length < size) {
    throw new RangeError(`${of} must have a length of ${size} or more from offset, got ${length}`);
  }
  return checkInteger(offset, 'offset', 0, length - size);
}
