import { LAYOUTS } from '../host/generated';
import { isUint8Array, lengthOf, viewOf } from '../support/bytes';
import { checkChoice } from '../support/check';
import { UuidError } from '../support/error';
import { latin1Text } from '../support/runtime/buffer';
import type { Index, Layout } from '../support/types';
import { arrayBufferBytes } from '../value/foreign';
import { formatOfLength } from '../value/text/templates';
import { coerce, Uuid, type UuidLike } from '../value/uuid';

const COLUMNS = ['text', ...LAYOUTS] as const;
/** The length of 32 digits after `0x` or `\x`. */
const MARKED_DIGITS = 34;

/**
 * A query parameter for a column of text, or of 16 bytes in some layout. `null` stays `null`.
 * @example toSql('FFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFF', 'text'); // 'ffffffff-ffff-ffff-ffff-ffffffffffff'
 */
export function toSql(id: UuidLike, column: 'text'): string;
export function toSql(id: UuidLike, column: Layout): Buffer;
export function toSql(id: UuidLike | null, column: 'text'): string | null;
export function toSql(id: UuidLike | null, column: Layout): Buffer | null;
export function toSql(id: UuidLike | null, column: 'text' | Layout): string | Buffer | null;
export function toSql(id: UuidLike | null, column: 'text' | Layout): string | Buffer | null {
  checkChoice(column, 'column', COLUMNS);
  if (id === null) return null;
  const checked = coerce(id, 'id');
  return column === 'text' ? checked.toString() : checked.toBuffer(column);
}

/**
 * What a driver gave for a column. 16 bytes are in `layout`, in a `Buffer` or libsql's `ArrayBuffer`.
 * So are 32 bare hex digits, as from `HEX()`, also after `0x` or `\x`. Hyphenated text is an id as it
 * stands. `undefined` throws, since it means a misspelt column and not NULL.
 * @example fromSql('0x01000000000000000000000000000000', 'reversed')?.asU128(); // 1n
 */
export function fromSql(value: unknown, layout: Layout | Index = 'rfc'): Uuid | null {
  const stored = checkChoice(typeof layout === 'number' ? 'rfc' : layout, 'layout', LAYOUTS);
  if (value === null) return null;
  if (typeof value === 'string') return fromText(value, stored);
  const bytes = isUint8Array(value) ? value : arrayBufferBytes(value);
  if (bytes === undefined) return coerce(value, 'value');
  const length = lengthOf(bytes);
  if (length === 16) return Uuid.read(bytes, 0, stored);
  if (length === MARKED_DIGITS || formatOfLength(length) !== undefined) {
    return fromText(latin1Text(viewOf(bytes, 'value')), stored);
  }
  const message = `value must be 16 bytes or the ASCII text of an id, got ${length} bytes`;
  throw new UuidError('ERR_UUID_LENGTH', message);
}

function fromText(text: string, layout: Layout): Uuid {
  const isMarked = text.length === MARKED_DIGITS && /^[0\\]x/i.test(text);
  const id = isMarked ? Uuid.decode(text, 2, 'simple') : coerce(text, 'value');
  const isStoredBytes = isMarked || text.length === 32;
  return isStoredBytes && layout !== 'rfc' ? Uuid.fromBytes(id.asBytes(), layout) : id;
}
