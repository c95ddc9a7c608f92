// The floor: a package that only loads our addon. It makes no id, so it gives a fixed one.
// @ts-expect-error It has no types.
exports.addon = require('../../../dist/uuidsmith.node');
exports.v4 = () => '00000000-0000-4000-8000-000000000000';
