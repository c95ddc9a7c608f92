import { base58, base64urlnopad } from '@scure/base';
import { EJSON, UUID } from 'bson';
import fc from 'fast-check';
import { ulidToUUID } from 'ulid';
import { Uuid } from 'uuidsmith';
import {
  fromBase32,
  fromBase58,
  fromBase64,
  fromBase64Url,
  toBase32,
  toBase58,
  toBase64,
  toBase64Url,
} from 'uuidsmith/interop';
import { describe, expect, test } from 'vitest';
import { expectCode, SAMPLE } from '../support/helpers';
import { idsWithLeadingZeros as ids } from '../support/ids';
import vectors from '../support/vectors.json';

const examples = [[Uuid.nil()], [Uuid.max()]];

test.each([
  ...vectors.layouts,
  { uuid: 'f9fff9ac-64c0-4189-93ce-d49250054db9', base64url: '-f_5rGTAQYmTztSSUAVNuQ' },
])('$uuid is $base64url', ({ uuid, base64url }) => {
  expect([toBase64Url(uuid), `${fromBase64Url(base64url)}`]).toEqual([base64url, uuid]);
});

test('the encodings agree with @scure/base, bson and ulid, and decode again', () => {
  const property = fc.property(ids, (id) => {
    // Bitcoin writes a 1 for each leading zero byte; here the 1s pad to a fixed length.
    const expected58 = base58.encode(id.asBytes()).replace(/^1+/, '').padStart(22, '1');
    expect(toBase58(id)).toBe(expected58);
    expect(toBase64Url(id)).toBe(base64urlnopad.encode(id.asBytes()));
    const { base64 } = EJSON.serialize(new UUID(`${id}`), { relaxed: false }).$binary;
    expect([toBase64(id), fromBase64(base64)]).toEqual([base64, id]);
    expect(ulidToUUID(toBase32(id))).toBe(id.hyphenated({ upper: true }));
    expect(toBase32(id)).toMatch(/^[0-9A-Z]{26}$/);
    expect([fromBase58(expected58), fromBase64Url(toBase64Url(id))]).toEqual([id, id]);
    expect([fromBase32(toBase32(id)), fromBase32(toBase32(id).toLowerCase())]).toEqual([id, id]);
  });
  fc.assert(property, { examples });
});

test('base32 sorts as the id does', () => {
  fc.assert(fc.property(ids, ids, (a, b) => toBase32(a) < toBase32(b) === a.compare(b) < 0));
});

describe.each([
  ['base64url', toBase64Url, fromBase64Url, '+/='],
  ['base64', toBase64, fromBase64, '-_'],
  ['base32', toBase32, fromBase32, 'ILOUu-'],
  ['base58', toBase58, fromBase58, '0OIl'],
])('%s refuses', (_, encode, decode, outsiders) => {
  const text = encode(SAMPLE);

  test('junk, wherever it stands', () => {
    for (const junk of `${outsiders} \n\0\u0141`) {
      for (let index = 0; index < text.length; index++) {
        const spoiled = text.slice(0, index) + junk + text.slice(index + 1);
        expectCode(() => decode(spoiled), 'ERR_UUID_FORMAT', { index });
      }
    }
  });

  test('a wrong length or type', () => {
    for (const wrong of ['', text.slice(1), `${text}==`])
      expectCode(() => decode(wrong), 'ERR_UUID_LENGTH');
    expect(() => decode(Buffer.from(text))).toThrow(TypeError);
  });
});

test('spare bits and values past 128 bits are refused', () => {
  expectCode(() => fromBase64Url('-f_5rGTAQYmTztSSUAVNuR'), 'ERR_UUID_FORMAT', { index: 21 });
  expectCode(() => fromBase64('AZLxxHs6fSGcVT6KQfaw1x=='), 'ERR_UUID_FORMAT', { index: 21 });
  expectCode(() => fromBase64('AZLxxHs6fSGcVT6KQfaw1wA='), 'ERR_UUID_FORMAT', { index: 22 });
  expectCode(() => fromBase32('8'.padEnd(26, '0')), 'ERR_UUID_FORMAT', { index: 0 });
  expectCode(() => fromBase58('z'.repeat(22)), 'ERR_UUID_FORMAT', { index: 0 });
  const twoTo128 = base58.encode(Uint8Array.of(1, ...new Uint8Array(16)));
  expectCode(() => fromBase58(twoTo128), 'ERR_UUID_FORMAT', { index: 21 });
});
