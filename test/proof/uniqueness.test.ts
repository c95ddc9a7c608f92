import { execFile } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { UuidArray } from 'uuidsmith';
import { expect, test } from 'vitest';
import { IS_NATIVE, ROOT, temporaryFolder } from '../support/helpers';
import { report, scale } from './scale';

/** Wasm sorts 2^26 ids at most. */
const TOTAL = scale(800_000, IS_NATIVE ? 100_000_000 : 64_000_000);

/** Counts the ids that do not sort after their predecessor, and sums all words, without the library. */
function survey(bytes) {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let [notRising, sum] = [0, 0];
  for (let at = 0; at < bytes.length; at += 16) {
    let difference = at === 0 ? 1 : 0;
    for (let word = at; word < at + 16; word += 4) {
      difference ||= view.getUint32(word) - view.getUint32(word - 16);
      sum = (sum + view.getInt32(word)) | 0;
    }
    if (difference <= 0) notRising++;
  }
  return { notRising, sum };
}

test.each([4, 6, 7])('version %i, from 4 threads in each of 2 processes', async (version) => {
  const folder = temporaryFolder();
  const producer = join(ROOT, 'test/proof/producer.mjs');
  const produce = (name) =>
    promisify(execFile)(process.execPath, [producer, version, TOTAL / 8, join(folder, name)], {
      timeout: 300_000,
    });
  const started = performance.now();
  await Promise.all(['a', 'b'].map(produce));
  const seconds = (performance.now() - started) / 1000;

  const threads = readdirSync(folder).map((name) => readFileSync(join(folder, name)));
  const misordered = threads.map((bytes) => survey(bytes).notRising > 0);
  expect(misordered).toEqual(Array(8).fill(version === 4));

  const all = UuidArray.view(Buffer.concat(threads.splice(0)));
  const { sum } = survey(all.bytes);
  expect([all.length, survey(all.sort().bytes)]).toEqual([TOTAL, { notRising: 0, sum }]);
  report(`v${version}: ${TOTAL} ids made and written in ${seconds.toFixed(1)} s, no repeat`);
});
