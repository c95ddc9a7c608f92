// The objects in which drivers hand over an id's bytes.
import { isArrayBuffer, isUint8Array, lengthOf } from '../support/bytes';
import { checkInteger } from '../support/check';
import { describe } from '../support/error';

/** npm bson's `Binary`, or its `UUID`, which is one. */
export interface BsonBinary {
  readonly _bsontype: 'Binary';
  readonly sub_type: number;
  readonly buffer: Uint8Array;
  readonly position: number;
}

const LEGACY_UUID = 3;
const UUID = 4;

/** The contents of an `ArrayBuffer`. A detached one is empty. */
export function arrayBufferBytes(value: unknown): Uint8Array | undefined {
  if (!isArrayBuffer(value)) return undefined;
  try {
    return new Uint8Array(value);
  } catch {
    return new Uint8Array(0);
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
