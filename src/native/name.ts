// Ids that are the hash of a namespace and a name.
import { bufferOver, isUint8Array, lengthOf, unshared } from '../bytes';
import { wrongCharacter, wrongType } from '../error';
import type { Words } from '../types';
import { addon, operations } from './addon';
import { BYTES_LENGTH, bytes, ID, memory, numbers, putBytes, putId, type Slot } from './scratch';

const idBytes = memory.subarray(ID, ID + 16);
/** Past this length, Node encodes a string faster than a loop does. */
const MAX_LOOPED = 96;

/** A name as the bytes that are hashed. */
export function nameBytes(name: unknown): Buffer {
  if (isUint8Array(name)) return unshared(bufferOver(name, 'name'));
  if (typeof name !== 'string') throw wrongType('name', 'a string or a Uint8Array', name);
  // UTF-8 has no lone surrogates, and replacing them would give two names one id.
  if (name.isWellFormed()) return Buffer.from(name);
  throw wrongCharacter(name, name.search(/\p{Surrogate}/u), 'no lone surrogate in the name');
}

/** Copies a short ASCII string to `target`. If it returns false, it may have written garbage. */
export function copyAscii(text: string, target: Uint8Array, offset: number): boolean {
  if (text.length > MAX_LOOPED) return false;
  let bits = 0;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    bits |= code;
    target[offset + i] = code;
  }
  return bits < 0x80;
}

export function hashName(version: 3 | 5, namespace: Words, name: unknown): Slot {
  putId(namespace);
  if (typeof name === 'string' && copyAscii(name, bytes, 0)) return hashShort(version, name.length);
  const encoded = isUint8Array(name) && isShort(name) ? name : nameBytes(name);
  if (isShort(encoded)) {
    putBytes(encoded, lengthOf(encoded));
    return hashShort(version, lengthOf(encoded));
  }
  addon.hashLongName(version, idBytes, encoded);
  return ID;
}

/** Not an empty array, which may be a detached one. */
function isShort(name: Uint8Array): boolean {
  return lengthOf(name) > 0 && lengthOf(name) <= BYTES_LENGTH;
}

function hashShort(version: 3 | 5, length: number): Slot {
  numbers[0] = version;
  numbers[1] = length;
  operations.hashName();
  return ID;
}
