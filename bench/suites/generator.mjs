import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { fileStore, setDefaultGenerator, Uuid, UuidGenerator } from 'uuidsmith';
import { isVersion } from '../data.mjs';
import { perCall } from '../timing.mjs';
import { awaitTurn } from '../turns.mjs';

/** @type {(version: 4 | 6 | 7, options?: import('uuidsmith').UuidGeneratorOptions) => Promise<number>} */
function timeOf(version, options) {
  const generator = new UuidGenerator(options);
  const call = { 4: () => generator.v4(), 6: () => generator.v6(), 7: () => generator.v7() };
  // Long enough to take in a store's saves.
  return perCall(call[version], isVersion(version), { millis: options?.store ? 2000 : 300 })();
}

/** @param {6 | 7} version */
function timeWithStore(version) {
  const folder = mkdtempSync(join(tmpdir(), 'uuidsmith-'));
  const store = fileStore(join(folder, 'state.json'));
  return timeOf(version, { store }).finally(() => rmSync(folder, { recursive: true }));
}

function timeAsDefault() {
  setDefaultGenerator(new UuidGenerator());
  return perCall(() => Uuid.nowV7(), isVersion(7))();
}

/** The time of a call in the slowest of `count` threads. @param {number} count */
async function timeInThreads(count) {
  const script = new URL('../thread.mjs', import.meta.url);
  const workers = Array.from({ length: count }, () => new Worker(script, { execArgv: [] }));
  const replies = () => Promise.all(workers.map((worker) => once(worker, 'message')));
  await replies();
  awaitTurn();
  for (const worker of workers) worker.postMessage('start');
  return Math.max(...(await replies()).flat());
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
    'v7() with additionalPrecision': () => timeOf(7, { additionalPrecision: true }),
    'v7() with maxAheadMillis': () => timeOf(7, { maxAheadMillis: 10_000 }),
    'Uuid.nowV7() after setDefaultGenerator': timeAsDefault,
    'Uuid.nowV7() in each of two threads': () => timeInThreads(2),
    'Uuid.nowV7() in one': () => timeInThreads(1),
  },
  rows: [
    { ours: 'v7() with fileStore', peer: 'v7() without', atLeast: 0.8 },
    { ours: 'v6() with fileStore', peer: 'v6() without', atLeast: 0.8 },
    { ours: 'v4() with pool: false' },
    { ours: 'v7() with additionalPrecision', peer: 'v7() without' },
    { ours: 'v7() with maxAheadMillis', peer: 'v7() without' },
    { ours: 'Uuid.nowV7() after setDefaultGenerator', peer: 'v7() without' },
    // Threads share one sequence, so that their ids are in order, and have to take turns at it.
    { ours: 'Uuid.nowV7() in each of two threads', peer: 'Uuid.nowV7() in one' },
  ],
};
