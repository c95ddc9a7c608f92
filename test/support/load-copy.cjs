/** A new copy of the package in this thread, as `jest.resetModules()` or a second bundle gives. */
exports.loadCopy = (backend = process.env.UUIDSMITH_BACKEND ?? '') => {
  process.env.UUIDSMITH_BACKEND = backend;
  const copy = require('uuidsmith');
  for (const path of Object.keys(require.cache)) delete require.cache[path];
  module.children.length = 0;
  return copy;
};
