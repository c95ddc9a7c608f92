import { isUint8Array, lengthOf } from '../bytes';
import { checkChoice } from '../check';
import { UuidError } from '../error';
import { formatOfLength } from '../text/forms';
import { LAYOUTS, type Layout } from '../types';
import { coerce, Uuid, type UuidLike } from '../uuid';

const COLUMNS = ['text', ...LAYOUTS] as const;

/**
 * A query parameter for a column of text, or of 16 bytes in some layout. `null` stays `null`.
 * @example toSql('FFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFF', 'text'); // 'ffffffff-ffff-ffff-ffff-ffffffffffff'
 */
export function toSql(id: UuidLike, column: 'text'): string;
export function toSql(id: UuidLike, column: Layout): Buffer;
export function toSql(id: UuidLike | null, column: 'text' | Layout): string | Buffer | null;
export function toSql(id: UuidLike | null, column: 'text' | Layout): string | Buffer | null {
  checkChoice(column, 'column', COLUMNS);
  if (id === null) return null;
  const checked = coerce(id, 'id');
  return column === 'text' ? checked.toString() : checked.toBuffer(column);
}

/**
 * What a driver gave for a column: NULL, text, ASCII bytes, or 16 bytes in `layout`. `undefined`
 * throws, since it means a misspelt column and not NULL.
 * @example fromSql(Buffer.alloc(16), 'mysql-swapped')?.isNil(); // true
 */
export function fromSql(value: unknown, layout: Layout = 'rfc'): Uuid | null {
  checkChoice(layout, 'layout', LAYOUTS);
  if (value === null) return null;
  if (!isUint8Array(value)) return coerce(value, 'value');
  const length = lengthOf(value);
  if (length === 16) return Uuid.read(value, 0, layout);
  if (formatOfLength(length) !== undefined) return Uuid.parse(value);
  const message = `value must be 16 bytes or the ASCII text of an id, got ${length} bytes`;
  throw new UuidError('ERR_UUID_LENGTH', message);
}
