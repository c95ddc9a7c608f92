import { isCallback } from '../support/check';
import type { Words } from '../support/types';
import { bytesOf } from './arrays';
import { hyphenated, parseString } from './basics';
import type { NonSharedArrayBuffer } from './types';
import { isValidId } from './valid';

export function read(uuid: string): Words {
  const id = typeof uuid === 'string' && uuid.length === 36 ? parseString(uuid) : undefined;
  if (id !== undefined && isValidId(uuid)) return id;
  throw new TypeError('Invalid UUID');
}

/** The 16 bytes of valid text. */
export function parse(uuid: string): NonSharedArrayBuffer {
  return bytesOf(read(uuid));
}

/** The text of the 16 bytes at `offset`, which have to be a valid id. */
export function stringify(arr: Uint8Array, offset?: number): string;
export function stringify(arr: Uint8Array, offset = 0, array?: unknown): string {
  if (isCallback(array)) return stringify(arr);
  const text = hyphenated({
    uuid0: wordAt(arr, offset),
    uuid1: wordAt(arr, offset + 4),
    uuid2: wordAt(arr, offset + 8),
    uuid3: wordAt(arr, offset + 12),
  });
  if (!isValidId(text)) throw invalidBytes();
  return text;
}

function wordAt(array: Uint8Array, at: number): number {
  let word = 0;
  for (let i = 0; i < 4; i++) {
    const byte = array[at + i] as number;
    if ((byte & 0xff) !== byte) throw invalidBytes();
    word = (word << 8) | byte;
  }
  return word;
}

function invalidBytes(): TypeError {
  return new TypeError('Stringified UUID is invalid');
}
