// The objects in which drivers hand over an id's bytes.
import { isUint8Array, lengthOf } from './bytes';
import { checkInteger } from './check';
import { describe } from './error';

/** npm bson's `Binary`, or its `UUID`, which is one. */
export interface BsonBinary {
  readonly _bsontype: 'Binary';
  readonly sub_type: number;
  readonly buffer: Uint8Array;
  readonly position: number;
}

const LEGACY_UUID = 3;
const UUID = 4;

const getByteLength = Object.getOwnPropertyDescriptor(ArrayBuffer.prototype, 'byteLength')?.get as (
  this: unknown,
) => number;

/** The contents of an `ArrayBuffer` of any realm. A detached one is empty. */
export function arrayBufferBytes(value: unknown): Uint8Array | undefined {
  try {
    return getByteLength.call(value) === 0
      ? new Uint8Array()
      : new Uint8Array(value as ArrayBuffer);
  } catch {
    return undefined;
  }
}

/** The contents of a bson `Binary` that says it is an id in the order of the text. */
export function bsonBytes(value: unknown, name: string): Uint8Array | undefined {
  const { _bsontype: type, sub_type: subtype, buffer, position }: Partial<BsonBinary> = value ?? {};
  if (type !== 'Binary' || !isUint8Array(buffer)) return undefined;
  if (subtype === UUID) {
    // Its buffer can have room to spare.
    const length = checkInteger(position, `${name}.position`, 0, lengthOf(buffer));
    return new Uint8Array(buffer).subarray(0, length);
  }
  const remedy =
    subtype === LEGACY_UUID
      ? `, which does not say its layout: 'java-legacy' from Java, 'guid' from C#, or 'rfc' from Python. Use Uuid.read(${name}.value(), 0, layout)`
      : '';
  throw new TypeError(`${name} must be a Binary of subtype 4, got ${describe(subtype)}${remedy}`);
}
