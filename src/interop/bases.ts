import { type LayoutArguments, layoutAmong } from '../value/layout';
import type { Uuid, UuidLike } from '../value/uuid';
import { ALPHABETS } from './alphabets';
import { ShortForm } from './short-form';

export const CROCKFORD = '0123456789ABCDEFGHJKMNPQRSTVWXYZ';
const LETTERS_AND_DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789';

export const BASE64: ShortForm = new ShortForm(
  'base64',
  `${LETTERS_AND_DIGITS}+/`,
  'base64-padded',
);
export const BASE64URL: ShortForm = new ShortForm('base64url', `${LETTERS_AND_DIGITS}-_`, 'base64');
export const BASE32: ShortForm = new ShortForm('base32', CROCKFORD, 'caseless');
export const BASE58: ShortForm = new ShortForm('base58', ALPHABETS.base58Bitcoin, 'padded');

/**
 * 24 characters of the standard alphabet, padded, as MongoDB shows ids. A layout orders the bytes
 * first: LDIF has an objectGUID in `'guid'`.
 * @example toBase64('0192f1c4-7b3a-7d21-9c55-3e8a41f6b0d7'); // 'AZLxxHs6fSGcVT6KQfaw1w=='
 */
export function toBase64(id: UuidLike, ...layout: LayoutArguments): string {
  return BASE64.encodeStored(id, layoutAmong(layout));
}

/**
 * The inverse of `toBase64`. The four spare bits have to be zero, so each id has one text.
 * @example fromBase64('xPGSATp7IX2cVT6KQfaw1w==', 'guid').simple(); // '0192f1c47b3a7d219c553e8a41f6b0d7'
 */
export function fromBase64(text: string, ...layout: LayoutArguments): Uuid {
  return BASE64.decodeStored(text, layoutAmong(layout));
}

/**
 * 22 characters, unpadded, as Kafka writes ids. A layout orders the bytes first.
 * @example toBase64Url('f9fff9ac-64c0-4189-93ce-d49250054db9'); // '-f_5rGTAQYmTztSSUAVNuQ'
 */
export function toBase64Url(id: UuidLike, ...layout: LayoutArguments): string {
  return BASE64URL.encodeStored(id, layoutAmong(layout));
}

/**
 * The inverse of `toBase64Url`. The four spare bits have to be zero, so each id has one text.
 * @example fromBase64Url('AAAAAAAAAAAAAAAAAAAAAA').isNil(); // true
 */
export function fromBase64Url(text: string, ...layout: LayoutArguments): Uuid {
  return BASE64URL.decodeStored(text, layoutAmong(layout));
}

/**
 * 26 Crockford characters in upper case, as a ULID. The text sorts as the id does.
 * @example toBase32(Uuid.max()); // '7ZZZZZZZZZZZZZZZZZZZZZZZZZ'
 */
export function toBase32(id: UuidLike): string {
  return BASE32.encode(id);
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
  return BASE58.encode(id);
}

/**
 * The inverse of `toBase58`. Text in Flickr's alphabet, as npm `short-uuid` writes it, looks the same
 * and gives another id without an error. npm `bs58` writes Bitcoin's, but unpadded. For either, use
 * `createEncoding`.
 * @example fromBase58('111111111111111111111z').asU128(); // 57n
 */
export function fromBase58(text: string): Uuid {
  return BASE58.decode(text);
}
