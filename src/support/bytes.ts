// Byte arrays from users. They are examined through the built-in getters, which know an array from
// another realm, see through no proxy, and cannot be overridden by a subclass.
import { checkInteger, checkOffset } from './check';
import { UuidError, wrongType } from './error';

const typedArrayPrototype: object = Object.getPrototypeOf(Uint8Array.prototype);

function builtInGetter<T>(key: PropertyKey, prototype = typedArrayPrototype): (this: unknown) => T {
  return Object.getOwnPropertyDescriptor(prototype, key)?.get as (this: unknown) => T;
}

const getTag = builtInGetter<string | undefined>(Symbol.toStringTag);
const getLength = builtInGetter<number>('length');
const getBuffer = builtInGetter<ArrayBufferLike>('buffer');
const getOffset = builtInGetter<number>('byteOffset');
const getByteLength = builtInGetter<number>('byteLength', ArrayBuffer.prototype);

export function isUint8Array(value: unknown): value is Uint8Array {
  return getTag.call(value) === 'Uint8Array';
}

/** 0 once the array's buffer is detached, or has shrunk from under it. */
export function lengthOf(bytes: Uint8Array): number {
  return getLength.call(bytes);
}

export function checkUint8Array(value: unknown, name: string): Uint8Array {
  if (isUint8Array(value)) return value;
  throw wrongType(name, 'a Uint8Array', value);
}

/** For `size` bytes at `offset`. Looking for the last of them is faster than calling `lengthOf`. */
export function checkRoom(bytes: unknown, offset: unknown, size: number, name: string): void {
  const isIndex = typeof offset === 'number' && offset >>> 0 === offset;
  if (isIndex && isUint8Array(bytes) && bytes[offset + size - 1] !== undefined) return;
  checkOffset(offset, size, lengthOf(checkUint8Array(bytes, name)), name);
}

/** A plain array over the same memory. Refuses a detached one, which would pass for empty. */
export function viewOf(bytes: Uint8Array, name: string): Uint8Array {
  const length = lengthOf(bytes);
  if (length === 0) {
    try {
      Uint8Array.prototype.at.call(bytes, 0);
    } catch {
      throw new UuidError('ERR_UUID_LENGTH', `the buffer of ${name} is detached or has shrunk`);
    }
  }
  return new Uint8Array(getBuffer.call(bytes), getOffset.call(bytes), length);
}

/** Whether this is an `ArrayBuffer` of any realm, and not a `SharedArrayBuffer`. */
export function isArrayBuffer(value: unknown): value is ArrayBuffer {
  try {
    return getByteLength.call(value) >= 0;
  } catch {
    return false;
  }
}

/** Whether another thread may be writing to these bytes. Native code must not see such memory. */
export function isShared(bytes: Uint8Array): boolean {
  return !isArrayBuffer(getBuffer.call(bytes));
}

export function concat(parts: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    whole.set(part, offset);
    offset += part.length;
  }
  return whole;
}

/** The bytes, or a copy of them if they are shared. */
export function unshared(bytes: Uint8Array): Uint8Array {
  return isShared(bytes) ? new Uint8Array(bytes) : bytes;
}

/** Exactly `length` bytes, as an array whose elements can be read without running users' code. */
export function checkBytes(value: unknown, name: string, length: number): Uint8Array {
  if (isUint8Array(value) && lengthOf(value) === length) return value;
  return copyOfArray(value, name, length);
}

function copyOfArray(value: unknown, name: string, length: number): Uint8Array {
  if (isUint8Array(value)) throw wrongLength(name, length, lengthOf(value));
  if (!Array.isArray(value)) throw wrongType(name, 'a Uint8Array or an array of bytes', value);
  if (value.length !== length) throw wrongLength(name, length, value.length);
  const bytes = new Uint8Array(length);
  for (let i = 0; i < length; i++) {
    const byte: unknown = value[i];
    const fits = typeof byte === 'number' && (byte & 0xff) === byte;
    bytes[i] = fits ? byte : checkInteger(byte, `${name}[${i}]`, 0, 0xff);
  }
  return bytes;
}

function wrongLength(name: string, expected: number, found: number): UuidError {
  return new UuidError('ERR_UUID_LENGTH', `${name} must be ${expected} bytes, got ${found}`);
}
