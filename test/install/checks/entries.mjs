// Every entry point loads both ways, and both ways meet the same objects.
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);
const { exports } = require('uuidsmith/package.json');

for (const path of Object.keys(exports).filter((path) => !path.endsWith('.json'))) {
  const entry = `uuidsmith${path.slice(1)}`;
  const [imported, required] = [await import(entry), require(entry)];
  assert.notEqual(Object.keys(required).length, 0, `${entry} is empty`);
  assert.deepEqual(Object.keys(imported).sort(), Object.keys(required).sort());
  for (const name of Object.keys(required)) assert.equal(imported[name], required[name], name);
}
