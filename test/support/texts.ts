import fc from 'fast-check';
import { bytesOf, hex, spell } from './helpers';

export const HYPHENATED_ID = /(?<![\da-f])[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}(?![\da-f])/gi;

const id = fc
  .tuple(bytesOf(16).map(hex), fc.constantFrom('hyphenated', 'simple'), fc.boolean())
  .map((spelling) => spell(...spelling));
const part = fc.oneof(
  id,
  fc
    .tuple(id, fc.nat(35), fc.nat(2))
    .map(([text, at, cut]) => text.slice(0, at) + text.slice(at + cut)),
  // The last three have a byte that is a hex digit's, in UTF-16.
  fc.constantFrom(..." -0aFg/:@G`\n\0'\u00e9\ud800\u4e61\u6100\u3000", '0x', '\\x', "X'", '----'),
  fc.string({ maxLength: 40, size: 'max' }),
);

/** Ids, near misses, and what may stand next to them. */
export const textsWithIds = fc
  .array(part, { maxLength: 20, size: 'max' })
  .map((parts) => parts.join(''));

function utf32(text) {
  const bytes = Buffer.alloc(text.length * 4);
  for (let i = 0; i < text.length; i++) bytes.writeUInt32LE(text.charCodeAt(i), i * 4);
  return bytes;
}

export const ENCODED_AS = {
  'UTF-8': (text) => Buffer.from(text),
  'a code page': (text) => Buffer.from(text.replace(/[\u0100-\uffff]/g, '\xff'), 'latin1'),
  'UTF-16LE': (text) => Buffer.from(text, 'utf16le'),
  'UTF-16BE': (text) => Buffer.from(text, 'utf16le').swap16(),
  'UTF-32LE': utf32,
  'UTF-32BE': (text) => utf32(text).swap32(),
};
