// TypeID 0.3: a prefix that names a type, an underscore, and the id in lower-case base32.
import { checkString, unlessIndex } from '../support/check';
import { quote, UuidError, wrongCharacter, wrongType } from '../support/error';
import type { Index } from '../support/types';
import { type Uuid, type UuidLike, uuidOf } from '../value/uuid';
import { CROCKFORD } from './bases';
import { ShortForm } from './short-form';

const SUFFIX = new ShortForm('TypeID', CROCKFORD.toLowerCase(), 'padded');
const PREFIX = /^(?:[a-z](?:[a-z_]{0,61}[a-z])?)?$/;
const PREFIX_RULE = 'up to 63 of a to z, with underscores only between them';

/** Longer text is refused for its length alone. */
const MAX_EXPLAINED = 256;

/** The last sound prefix, and what stands before the id with it. One tends to come many times. */
const last = { prefix: '', head: '' };

function headOf(prefix: unknown): string {
  if (prefix === last.prefix) return last.head;
  const text = checkString(prefix, 'prefix');
  if (!PREFIX.test(text)) throw wrongType('prefix', PREFIX_RULE, text);
  last.prefix = text;
  last.head = text === '' ? '' : `${text}_`;
  return last.head;
}

/**
 * The id as a TypeID. With an empty prefix there is no underscore.
 * @example toTypeId('order', '0192f1c4-7b3a-7d21-9c55-3e8a41f6b0d7'); // 'order_01jbrw8ystfmgsrn9yh90zdc6q'
 */
export function toTypeId(prefix: '', id: UuidLike): string;
export function toTypeId<Prefix extends string>(
  prefix: Prefix,
  id: UuidLike,
): `${Prefix}_${string}`;
export function toTypeId(prefix: string, id: UuidLike): string {
  return SUFFIX.encode(id, headOf(prefix));
}

/**
 * The id in a TypeID. If `prefix` is given, any other is `ERR_UUID_FORMAT`.
 * @example fromTypeId('order_01jbrw8ystfmgsrn9yh90zdc6q', 'order').getVersion(); // 7
 */
export function fromTypeId(text: string, prefix?: string | Index): Uuid {
  const wanted = unlessIndex(prefix);
  const head = wanted === undefined ? last.head : headOf(wanted);
  const id = SUFFIX.read(checkString(text, 'text'), head);
  return id === undefined ? SUFFIX.decode(text, headIn(text, wanted)) : uuidOf(id);
}

function headIn(text: string, wanted: string | undefined): string {
  if (text.length > MAX_EXPLAINED) {
    throw new UuidError(
      'ERR_UUID_LENGTH',
      `expected a TypeID of 26 to 90 characters, found ${text.length} in ${quote(text)}`,
    );
  }
  const start = text.lastIndexOf('_') + 1;
  const found = text.slice(0, Math.max(start - 1, 0));
  if (start === 1 || !PREFIX.test(found)) {
    const at = found.search(/^_|[^a-z_]|_$|(?<=.{63})./s);
    throw wrongCharacter(text, Math.max(at, 0), `a prefix of ${PREFIX_RULE}`);
  }
  if (wanted !== undefined && found !== wanted) {
    let at = 0;
    while (found[at] === wanted[at]) at++;
    throw wrongCharacter(text, at, wanted === '' ? 'no prefix' : `the prefix ${quote(wanted)}`);
  }
  return headOf(found);
}
