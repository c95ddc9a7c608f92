/** @jest-environment jsdom */
// jsdom asks for a package's build for browsers, and lacks much of what browsers have.
const { backend, Uuid, v5 } = require('uuidsmith');

test('makes, parses and hashes ids with the addon', () => {
  expect(backend).toBe('native');
  expect(Uuid.parse(Uuid.newV4().toString()).getVersionNum()).toBe(4);
  expect(v5('www.example.com', v5.DNS)).toBe('2ed6657d-e927-568b-95e1-2665a8aea6a2');
});
