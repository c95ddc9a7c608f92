// The bulk paths have SIMD code for each processor, and must agree with plain JavaScript.
const assert = require('node:assert/strict');
const { UuidArray } = require('uuidsmith');

// The last is large enough to ask Linux for huge pages.
for (const count of [1, 3, 257, 300_000]) {
  const ids = UuidArray.newV4(count);
  const digits = Buffer.from(ids.bytes).toString('hex').match(/.{32}/g);
  const texts = digits.map((text) => text.replace(/(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-'));
  const lines = `${texts.join('\n')}\n`;

  assert.ok(ids.toText().toString() === lines, 'toText');
  assert.ok(ids.toStrings({ format: 'simple' }).join() === digits.join(), 'toStrings');
  const parsed = UuidArray.parse(lines.toUpperCase(), { version: 4 });
  assert.equal(Buffer.compare(parsed.bytes, ids.bytes), 0);
  assert.ok(ids.unique().toStrings().join() === texts.sort().join(), 'unique');
}

const line = '2ed6657d-e927-568b-95e1-2665a8aea6a2\n';
for (const character of '/:@G`g') {
  const wrong = line.repeat(40) + line.replace('8b', `8${character}`) + line.repeat(40);
  assert.throws(() => UuidArray.parse(wrong), {
    code: 'ERR_UUID_FORMAT',
    message: /^line 41: /,
    line: 41,
    index: 17,
  });
}
