// A panic unwinds into an exception. If the linker lost the unwinder, the process dies instead.
const assert = require('node:assert/strict');
const { Uuid } = require('uuidsmith');

const addon = require(Object.keys(require.cache).find((path) => path.endsWith('.node')));
assert.throws(() => addon.hashLongName(9, new Uint8Array(16), new Uint8Array(1)), /version 3 or 5/);
assert.equal(Uuid.newV4().getVersionNum(), 4);
