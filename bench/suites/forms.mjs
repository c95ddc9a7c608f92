// One id in its other forms, and longer names, each beside the plainest call of its kind.
import { createHash } from 'node:crypto';
import bs58 from 'bs58';
import { createTranslator } from 'short-uuid';
import * as typeidJs from 'typeid-js';
import { typeid as unikuTypeId } from 'uniku/typeid';
import { parse, v5 } from 'uuid';
import { Uuid } from 'uuidsmith';
import * as interop from 'uuidsmith/interop';
import { DIGITS, flat, hexes, hyphenate, inDigits, names } from '../data.mjs';
import { inputs, perCall, read } from '../timing.mjs';

/** @import { Case, Row } from '../suite.mjs' */

const [STRING, PARSE, V5] = ['id.toString()', 'Uuid.parse(text)', 'Uuid.newV5(ns, name)'];
const DNS = Uuid.NAMESPACE_DNS;
// Version 7, because uniku's TypeID takes no other; no zero first, so that base58 has one width.
const digits = hexes.map((hex) => `f${hex.slice(1, 12)}7${hex.slice(13)}`);
const texts = digits.map((hex) => flat(hyphenate(hex)));
const bytes = digits.map((hex) => Buffer.from(hex, 'hex'));
const ids = bytes.map((each) => Uuid.fromBytes(each));

/** @type {(result: unknown, index: number) => boolean} */
const isInput = (result, i) => String(result) === texts[i];

/** @typedef {(index: number) => string} Expected */

/** @type {(write: (index: number) => string, expected: Expected) => Case} */
const writing = (write, expected) =>
  perCall(
    (i) => read(write(i)),
    (text, i) => text === expected(i),
  );

/** @type {(decode: (text: string) => unknown, written: Expected, isRight?: typeof isInput) => Case} */
function reading(decode, written, isRight = isInput) {
  return () => {
    const sources = inputs((i) => flat(written(i)));
    return perCall((i) => decode(sources[i]), isRight)();
  };
}

/** @type {typeof isInput} */
const isBytes = (result, i) => bytes[i].equals(/** @type {Uint8Array} */ (result));

/** @type {(form: keyof typeof DIGITS) => Expected} */
const radix = (form) => (i) => inDigits(digits[i], DIGITS[form]);
/** @type {Expected} */
const typeId = (i) => `user_${radix('base32')(i).toLowerCase()}`;
/** @type {(encoding: BufferEncoding) => Expected} */
const byBuffer = (encoding) => (i) => bytes[i].toString(encoding);

/** @type {(form: keyof typeof DIGITS) => Record<string, Case>} */
function alphabet(form) {
  const create = () => interop.createEncoding(DIGITS[form]);
  return {
    [`encode(id) in ${form}`]() {
      const encoding = create();
      return writing((i) => encoding.encode(ids[i]), radix(form))();
    },
    [`decode(text) in ${form}`]() {
      const encoding = create();
      return reading((text) => encoding.decode(text), radix(form))();
    },
  };
}

/** @type {(name: Expected) => Case} */
const hashing = (name) => () => {
  const list = inputs((i) => flat(name(i)));
  return perCall(
    (i) => Uuid.newV5(DNS, list[i]),
    (id, i) => `${id}` === v5(list[i], v5.DNS),
  )();
};

/** @type {typeof isInput} */
function isSha256(id, i) {
  const hash = createHash('sha256').update(parse(v5.DNS)).update(names[i]).digest();
  hash[6] = (hash[6] & 0x0f) | 0x80;
  hash[8] = (hash[8] & 0x3f) | 0x80;
  return String(id) === hyphenate(hash.toString('hex', 0, 16));
}

const ascii = texts.map((text) => Buffer.from(text));
const message = Buffer.from(texts.join(''));
const target = Buffer.alloc(message.length);
const short = createTranslator(DIGITS['base58-flickr']);

/** @type {(peer: string, atLeast: number, cases: string[]) => Row[]} */
const beside = (peer, atLeast, cases) => cases.map((ours) => ({ ours, peer, atLeast }));

/** @type {import('../suite.mjs').Suite} */
export default {
  unit: 'ns',
  // biome-ignore format: a case on each line
  cases: {
    [STRING]: writing((i) => ids[i].toString(), (i) => texts[i]),
    [PARSE]: reading((text) => Uuid.parse(text), (i) => texts[i]),
    'Uuid.parse(bytes)': perCall((i) => Uuid.parse(ascii[i]), isInput),
    'Uuid.decode(bytes, offset)': perCall((i) => Uuid.decode(message, i * 36), isInput),
    'id.encode(target, offset)': perCall((i) => ids[i].encode(target, i * 36), (end, i) => target.toString('latin1', i * 36, end) === texts[i]),
    'id.urn()': writing((i) => ids[i].urn(), (i) => `urn:uuid:${texts[i]}`),
    'id.braced()': writing((i) => ids[i].braced(), (i) => `{${texts[i]}}`),
    'toBase64(id)': writing((i) => interop.toBase64(ids[i]), byBuffer('base64')),
    'fromBase64(text)': reading((text) => interop.fromBase64(text), byBuffer('base64')),
    'toBase64Url(id)': writing((i) => interop.toBase64Url(ids[i]), byBuffer('base64url')),
    'fromBase64Url(text)': reading((text) => interop.fromBase64Url(text), byBuffer('base64url')),
    'toBase32(id)': writing((i) => interop.toBase32(ids[i]), radix('base32')),
    'fromBase32(text)': reading((text) => interop.fromBase32(text), radix('base32')),
    'toTypeId(prefix, id)': writing((i) => interop.toTypeId('user', ids[i]), typeId),
    'fromTypeId(text)': reading((text) => interop.fromTypeId(text), typeId),
    'toBase58(id)': writing((i) => interop.toBase58(ids[i]), radix('base58')),
    'fromBase58(text)': reading((text) => interop.fromBase58(text), radix('base58')),
    ...alphabet('base58-flickr'),
    ...alphabet('base36'),
    [V5]: hashing((i) => names[i]),
    'Uuid.newV5(ns, url), 80 characters': hashing((i) => `https://example.com/${names[i].repeat(3)}`),
    'Uuid.newV5(ns, name), with an accent': hashing((i) => `é${names[i].slice(1)}`),
    'Uuid.newV8FromName(ns, name)': perCall((i) => Uuid.newV8FromName(DNS, names[i]), isSha256),
    'typeid-js fromUUIDBytes': writing((i) => typeidJs.fromUUIDBytes('user', bytes[i]), typeId),
    'typeid-js toUUIDBytes': reading((text) => typeidJs.toUUIDBytes(/** @type {typeidJs.TypeId<'user'>} */ (text)), typeId, isBytes),
    'uniku typeid.fromBytes': writing((i) => unikuTypeId.fromBytes('user', bytes[i]), typeId),
    'uniku typeid.toBytes': reading((text) => unikuTypeId.toBytes(text), typeId, isBytes),
    'bs58.encode(bytes)': writing((i) => bs58.encode(bytes[i]), radix('base58')),
    'bs58.decode(text)': reading((text) => bs58.decode(text), radix('base58'), isBytes),
    // short-uuid goes from string to string, so here ours does too.
    'text to base58-flickr'() {
      const encoding = interop.createEncoding(DIGITS['base58-flickr']);
      return writing((i) => encoding.encode(texts[i]), radix('base58-flickr'))();
    },
    'base58-flickr to text'() {
      const encoding = interop.createEncoding(DIGITS['base58-flickr']);
      return reading((text) => read(encoding.decode(text).toString()), radix('base58-flickr'))();
    },
    'short-uuid fromUUID': writing((i) => short.fromUUID(texts[i]), radix('base58-flickr')),
    'short-uuid toUUID': reading((text) => read(short.toUUID(text)), radix('base58-flickr')),
  },
  // biome-ignore format: a target on each line
  rows: [
    ...beside(PARSE, 0.8, ['Uuid.parse(bytes)', 'Uuid.decode(bytes, offset)']),
    ...beside(STRING, 1, ['id.encode(target, offset)']),
    ...beside(STRING, 0.77, ['id.urn()', 'id.braced()']),
    ...beside(STRING, 0.62, ['toBase64(id)', 'toBase64Url(id)', 'toBase32(id)', 'toTypeId(prefix, id)']),
    ...beside(PARSE, 0.62, ['fromBase64(text)', 'fromBase64Url(text)', 'fromBase32(text)', 'fromTypeId(text)']),
    // An alphabet whose size is not a power of two needs 128-bit arithmetic.
    ...beside(STRING, 0.4, ['toBase58(id)', 'encode(id) in base58-flickr', 'encode(id) in base36']),
    ...beside(PARSE, 0.4, ['fromBase58(text)', 'decode(text) in base58-flickr', 'decode(text) in base36']),
    ...beside(V5, 0.67, ['Uuid.newV8FromName(ns, name)']),
    // A name of 40 bytes or more needs a second block of the hash.
    ...beside(V5, 0.55, ['Uuid.newV5(ns, url), 80 characters', 'Uuid.newV5(ns, name), with an accent']),
    { ours: 'toTypeId(prefix, id)', peer: ['typeid-js fromUUIDBytes', 'uniku typeid.fromBytes'] },
    { ours: 'fromTypeId(text)', peer: ['typeid-js toUUIDBytes', 'uniku typeid.toBytes'] },
    { ours: 'toBase58(id)', peer: 'bs58.encode(bytes)' },
    { ours: 'fromBase58(text)', peer: 'bs58.decode(text)' },
    { ours: 'text to base58-flickr', peer: 'short-uuid fromUUID' },
    { ours: 'base58-flickr to text', peer: 'short-uuid toUUID' },
  ],
};
