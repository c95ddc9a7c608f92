// Ids that are the hash of a namespace and a name.

import { At, HASHES, MAX_UNITS, Size } from '../host/generated';
import { isUint8Array, lengthOf, unshared, viewOf } from '../support/bytes';
import { wrongCharacter, wrongType } from '../support/error';
import { utf8Bytes } from '../support/runtime/buffer';
import type { Words } from '../support/types';
import { NO_BYTES, operations, putId, scratch, takeId } from './core';

/** A position in `HASHES`, and the version that the id is given. */
export interface NameScheme {
  readonly hash: number;
  readonly version: 3 | 5 | 8;
}

export const V3: NameScheme = { hash: HASHES.indexOf('md5'), version: 3 };
export const V5: NameScheme = { hash: HASHES.indexOf('sha1'), version: 5 };

function checkName(name: unknown): string | Uint8Array {
  if (isUint8Array(name)) return viewOf(name, 'name');
  if (typeof name !== 'string') throw wrongType('name', 'a string or a Uint8Array', name);
  // UTF-8 has no lone surrogates, and replacing them would give two names one id.
  if (name.isWellFormed()) return name;
  throw wrongCharacter(name, name.search(/\p{Surrogate}/u), 'no lone surrogate in the name');
}

/** A name as the bytes that are hashed. */
export function nameBytes(name: unknown): Uint8Array {
  const checked = checkName(name);
  return typeof checked === 'string' ? utf8Bytes(checked) : unshared(checked);
}

export function hashName(scheme: NameScheme, namespace: Words, name: unknown): Words {
  putId(namespace);
  scratch.hash = scheme.hash;
  scratch.version = scheme.version;
  const isShortText = typeof name === 'string' && name.length <= MAX_UNITS;
  if (!isShortText || operations.hashTextName(name) !== undefined) hashBytes(name);
  return takeId();
}

function hashBytes(name: unknown): void {
  const encoded = isUint8Array(name) && isShort(name) ? name : nameBytes(name);
  if (isShort(encoded)) {
    scratch.bytes.set(encoded, At.text);
    scratch.textLength = lengthOf(encoded);
    operations.hashShortName();
  } else {
    operations.hashLongName(encoded, NO_BYTES);
  }
}

/** Not an empty array, which may be a detached one. */
function isShort(name: Uint8Array): boolean {
  return lengthOf(name) > 0 && lengthOf(name) <= Size.text;
}
