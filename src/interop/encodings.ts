import { wrongCharacter } from '../error';
import { coerce, Uuid, type UuidLike, wordsOf } from '../uuid';
import { checkLength, Radix } from './radix';

const BASE32 = new Radix('base32', '0123456789ABCDEFGHJKMNPQRSTVWXYZ', 26);
const BASE58 = new Radix(
  'base58',
  '123456789ABCDEFGHJKLMNPQRSTUVWXYZabcdefghijkmnopqrstuvwxyz',
  22,
);

/**
 * 22 characters, unpadded, as Kafka writes ids.
 * @example toBase64Url('f9fff9ac-64c0-4189-93ce-d49250054db9'); // '-f_5rGTAQYmTztSSUAVNuQ'
 */
export function toBase64Url(id: UuidLike): string {
  return coerce(id, 'id').toBuffer().toString('base64url');
}

/**
 * The inverse of `toBase64Url`. The four spare bits have to be zero, so each id has one text.
 * @example fromBase64Url('AAAAAAAAAAAAAAAAAAAAAA').isNil(); // true
 */
export function fromBase64Url(text: string): Uuid {
  // Buffer's decoder would skip junk and spare bits.
  const junk = checkLength(text, 22, 'base64url').search(/[^\w-]/);
  if (junk >= 0) throw wrongCharacter(text, junk, 'a base64url digit');
  if (!/[AQgw]$/.test(text)) throw wrongCharacter(text, 21, 'A, Q, g or w (spare bits of zero)');
  return Uuid.fromBytes(Buffer.from(text, 'base64url'));
}

/**
 * 26 Crockford characters in upper case, as a ULID. The text sorts as the id does.
 * @example toBase32(Uuid.max()); // '7ZZZZZZZZZZZZZZZZZZZZZZZZZ'
 */
export function toBase32(id: UuidLike): string {
  return BASE32.encode(wordsOf(coerce(id, 'id')));
}

/**
 * The inverse of `toBase32`, in either case. `I`, `L`, `O` and `U` are refused.
 * @example fromBase32('7zzzzzzzzzzzzzzzzzzzzzzzzz').isMax(); // true
 */
export function fromBase32(text: string): Uuid {
  return BASE32.decode(text);
}

/**
 * 22 characters of the Bitcoin alphabet, padded on the left with `1`.
 * @example toBase58(Uuid.fromU128(57n)); // '111111111111111111111z'
 */
export function toBase58(id: UuidLike): string {
  return BASE58.encode(wordsOf(coerce(id, 'id')));
}

/**
 * The inverse of `toBase58`.
 * @example fromBase58('111111111111111111111z').asU128(); // 57n
 */
export function fromBase58(text: string): Uuid {
  return BASE58.decode(text);
}
