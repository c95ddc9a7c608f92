import { hyphenated, parseValidString } from '../boundary/text';
import { isCallback } from '../check';
import type { Words } from '../types';
import { bytesOf } from './arrays';
import type { NonSharedArrayBuffer } from './types';

/** The id whose bits are all 0. */
export const NIL = '00000000-0000-0000-0000-000000000000';
/** The id whose bits are all 1. */
export const MAX = 'ffffffff-ffff-ffff-ffff-ffffffffffff';

// Written out digit by digit, the expression runs twice as fast as with counts.
const RFC_ID = 'xxxxxxxx-xxxx-[1-8]xxx-[89abAB]xxx-xxxxxxxxxxxx'.replaceAll('x', '[0-9a-fA-F]');
const VALID = new RegExp(`^(?:${RFC_ID}|${NIL}|${MAX.replaceAll('f', '[fF]')})$`);

/** Whether this is hyphenated text of an id of version 1 to 8, or nil, or max. */
export function validate(uuid: unknown): boolean {
  return typeof uuid === 'string' && VALID.test(uuid);
}

export function read(uuid: string): Words {
  const id = typeof uuid === 'string' && uuid.length === 36 ? parseValidString(uuid) : undefined;
  if (id !== undefined) return id;
  throw new TypeError('Invalid UUID');
}

/** The 16 bytes of valid text. */
export function parse(uuid: string): NonSharedArrayBuffer {
  return bytesOf(read(uuid));
}

/** The version of valid text: 1 to 8, or 0 for nil and 15 for max. */
export function version(uuid: string): number {
  if (!validate(uuid)) throw new TypeError('Invalid UUID');
  const digit = uuid.charCodeAt(14) - 0x30;
  return digit > 8 ? 15 : digit;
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
  if (!validate(text)) throw invalidBytes();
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
