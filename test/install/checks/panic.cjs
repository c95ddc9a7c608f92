// A panic unwinds into an exception. If the linker lost the unwinder, the process dies instead.
const assert = require('node:assert/strict');
const { Uuid } = require('uuidsmith');

const addon = require(Object.keys(require.cache).find((path) => path.endsWith('.node')));
// The last operation is a bulk one, and is given no arrays.
const operation = addon.bindOperations(new Uint8Array(addon.SCRATCH_BYTES)).at(-1);
assert.throws(() => operation(), /a bug in uuidsmith/);
assert.equal(Uuid.newV4().getVersionNum(), 4);
