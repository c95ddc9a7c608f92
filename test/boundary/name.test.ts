import { createHash } from 'node:crypto';
import fc from 'fast-check';
import { v3, v5 } from 'uuid';
import { Uuid } from 'uuidsmith';
import { expect, test } from 'vitest';
import { bytesOf, expectCode, hex, SAMPLE, unhex } from '../support/helpers';

function viaNodeCrypto(hash, version, name) {
  const bytes = createHash(hash).update(unhex(SAMPLE)).update(name).digest().subarray(0, 16);
  bytes[6] = (bytes[6] & 0x0f) | (version << 4);
  bytes[8] = (bytes[8] & 0x3f) | 0x80;
  return hex(bytes);
}

test('versions 3 and 5 agree with npm uuid', () => {
  const names = fc.oneof(fc.string(), fc.string({ unit: 'binary' }), fc.uint8Array());
  fc.assert(
    fc.property(bytesOf(16), names, (namespace, name) => {
      expect(Uuid.newV3(namespace, name).toString()).toBe(v3(name, namespace));
      expect(Uuid.newV5(namespace, name).toString()).toBe(v5(name, namespace));
    }),
  );
});

test('names of every length agree with node:crypto', () => {
  for (const length of [...Array(300).keys(), 10_000_000]) {
    for (const name of ['n'.repeat(length), 'é'.repeat(length), Buffer.alloc(length, 0xf5)]) {
      expect(Uuid.newV3(SAMPLE, name).simple()).toBe(viaNodeCrypto('md5', 3, name));
      expect(Uuid.newV5(SAMPLE, name).simple()).toBe(viaNodeCrypto('sha1', 5, name));
    }
  }
});

test('a name in shared memory is hashed like any other', () => {
  const name = new Uint8Array(new SharedArrayBuffer(1000)).fill(7);
  expect(Uuid.newV5(SAMPLE, name).simple()).toBe(viaNodeCrypto('sha1', 5, name));
});

test.each(['sha256', 'sha512', 'sha3-256', 'md5'])('version 8 from %s', (hash) => {
  expect(Uuid.newV8FromName(SAMPLE, 'né', hash).simple()).toBe(viaNodeCrypto(hash, 8, 'né'));
});

test.each([Uuid.newV3, Uuid.newV5, Uuid.newV8FromName])('a lone surrogate is refused', (make) => {
  expectCode(() => make(SAMPLE, '😀a\ud83d'), 'ERR_UUID_FORMAT', { index: 3 });
  expectCode(() => make(SAMPLE, '\ude00😀'), 'ERR_UUID_FORMAT', { index: 0 });
});
