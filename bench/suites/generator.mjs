import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileStore, UuidGenerator } from 'uuidsmith';
import { isVersion } from '../data.mjs';
import { perCall } from '../timing.mjs';

/** @type {(version: 4 | 6 | 7, options?: import('uuidsmith').UuidGeneratorOptions) => Promise<number>} */
function timeOf(version, options) {
  const generator = new UuidGenerator(options);
  const call = { 4: () => generator.v4(), 6: () => generator.v6(), 7: () => generator.v7() };
  // Long enough to take in several saves.
  return perCall(call[version], isVersion(version), 3000)();
}

/** @param {6 | 7} version */
function timeWithStore(version) {
  const folder = mkdtempSync(join(tmpdir(), 'uuidsmith-'));
  const store = fileStore(join(folder, 'state.json'));
  return timeOf(version, { store }).finally(() => rmSync(folder, { recursive: true }));
}

/** @type {import('../suite.mjs').Suite} */
export default {
  unit: 'ns',
  cases: {
    'v7() with fileStore': () => timeWithStore(7),
    'v7() without': () => timeOf(7),
    'v6() with fileStore': () => timeWithStore(6),
    'v6() without': () => timeOf(6),
    'v4() with pool: false': () => timeOf(4, { pool: false }),
  },
  rows: [
    { ours: 'v7() with fileStore', peer: 'v7() without', atLeast: 0.8 },
    { ours: 'v6() with fileStore', peer: 'v6() without', atLeast: 0.8 },
    { ours: 'v4() with pool: false' },
  ],
};
