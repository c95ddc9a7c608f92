// Reaches the native code that differs between platforms: SIMD, hashes, randomness and the clock.
const assert = require('node:assert/strict');
const { createHash } = require('node:crypto');
const { Builder, Uuid, UuidError, v7 } = require('uuidsmith');

const many = (make) => Array.from({ length: 5000 }, make);

// RFC 9562, appendix A.
const named = Uuid.newV5(Uuid.NAMESPACE_DNS, 'www.example.com');
assert.equal(named.toString(), '2ed6657d-e927-568b-95e1-2665a8aea6a2');
const timed = Builder.fromGregorianTimestamp(
  138648505420000000n,
  0x33c8,
  Buffer.from('9f6bdeced846', 'hex'),
).intoUuid();
assert.equal(timed.toString(), 'c232ab00-9414-11ec-b3c8-9f6bdeced846');
assert.equal(timed.toV6().toString(), '1ec9414c-232a-6b00-b3c8-9f6bdeced846');
assert.equal(timed.asU128(), 0xc232ab00941411ecb3c89f6bdeced846n);

for (let length = 0; length < 5000; length += 37) {
  const name = Buffer.alloc(length, 'uuidsmith');
  const digest = (hash) =>
    createHash(hash).update(named.asBytes()).update(name).digest().subarray(0, 16);
  assert.deepEqual(Uuid.newV3(named, name), Builder.fromMd5Bytes(digest('md5')).intoUuid());
  assert.deepEqual(Uuid.newV5(named, name), Builder.fromSha1Bytes(digest('sha1')).intoUuid());
}

const random = many(() => Uuid.newV4());
assert.equal(new Set(random.map(String)).size, random.length);
for (const id of random) {
  assert.equal(id.simple(), id.toBuffer().toString('hex'));
  assert.deepEqual(Uuid.parse(id.toString().toUpperCase(), { version: 4 }), id);
}

for (const method of ['nowV6', 'nowV7']) {
  const texts = many(() => Uuid[method]().toString());
  assert.deepEqual([...new Set(texts)].sort(), texts);
  const age = Date.now() - Uuid[method]().getTimestamp().toMillis();
  assert.ok(Math.abs(age) < 5000, `${method} is ${age} ms old`);
}

assert.throws(
  () => Uuid.parse('2ed6657d-e927-568b-95e1-2665a8aea6a\u0130'),
  (error) => error instanceof UuidError && error.index === 35,
);

// Bun fakes its clock without replacing `Date.now`.
if (globalThis.Bun) {
  const { setSystemTime } = globalThis.Bun.jest(__filename);
  const year2056 = Date.UTC(2056, 0);
  setSystemTime(year2056);
  assert.equal(Uuid.parse(v7()).getTimestamp().toMillis(), year2056);
  setSystemTime();
  assert.ok(Uuid.nowV7().getTimestamp().toMillis() < Date.now() + 5000, 'a faked time has stayed');
}
