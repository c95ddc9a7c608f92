// A seed gives the same ids everywhere, and saved state works with every system's files and locks.
const assert = require('node:assert/strict');
const { createHash } = require('node:crypto');
const { fileStore, UuidGenerator } = require('uuidsmith');

const seeded = new UuidGenerator({ seed: 42 });
const ids = Array.from({ length: 1000 }, () => seeded.v4().toString());
assert.equal(ids[0], 'e6d4cf18-4008-49a2-8b7a-8981423dc87b');
// The digest of the same ids made from node:crypto's ChaCha20, which not every runtime has.
assert.equal(
  createHash('md5').update(ids.join()).digest('hex'),
  '33f89860b8c9cc0937f76f125a58ab38',
);

const startAt = (time) => new UuidGenerator({ store: fileStore('state.json'), clock: () => time });
const before = startAt(2_000_000_000_000).v7();
const afterRollback = startAt(1_000_000_000_000).v7();
assert.equal(afterRollback.compare(before), 1);
