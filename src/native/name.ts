// Ids that are the hash of a namespace and a name.
import { bufferOver, isUint8Array, lengthOf, unshared } from '../bytes';
import { wrongCharacter, wrongType } from '../error';
import type { Words } from '../types';
import { addon, operations } from './addon';
import { BYTES_LENGTH, ID, memory, numbers, putBytes, putId, type Slot } from './scratch';

const idBytes = memory.subarray(ID, ID + 16);

export function checkName(name: unknown): string | Buffer {
  if (isUint8Array(name)) return bufferOver(name, 'name');
  if (typeof name !== 'string') throw wrongType('name', 'a string or a Uint8Array', name);
  // UTF-8 has no lone surrogates, and replacing them would give two names one id.
  if (name.isWellFormed()) return name;
  throw wrongCharacter(name, name.search(/\p{Surrogate}/u), 'no lone surrogate in the name');
}

/** A name as the bytes that are hashed. */
export function nameBytes(name: unknown): Buffer {
  const checked = checkName(name);
  return typeof checked === 'string' ? Buffer.from(checked) : unshared(checked);
}

export function hashName(version: 3 | 5, namespace: Words, name: unknown): Slot {
  putId(namespace);
  numbers[0] = version;
  if (typeof name === 'string' && operations.hashAsciiName(name) === undefined) return ID;
  const encoded = isUint8Array(name) && isShort(name) ? name : nameBytes(name);
  if (isShort(encoded)) {
    putBytes(encoded, lengthOf(encoded));
    numbers[1] = lengthOf(encoded);
    operations.hashName();
  } else {
    addon.hashLongName(version, idBytes, encoded);
  }
  return ID;
}

/** Not an empty array, which may be a detached one. */
function isShort(name: Uint8Array): boolean {
  return lengthOf(name) > 0 && lengthOf(name) <= BYTES_LENGTH;
}
