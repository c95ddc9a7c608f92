import { expect, test } from 'vitest';
import { runNode } from '../support/helpers';

const MIB = 2 ** 20;
const OLD = '--max-old-space-size=64';
/** How to make each result, and what V8 takes for an item of it. */
const RESULTS = {
  strings: ['ids.toStrings()', 64],
  simple: ['ids.toStrings({ format: "simple" })', 56],
  urn: ['ids.toStrings({ format: "urn" })', 72],
  joined: ['{ length: (ids.toSqlString().length + 2) / 40 }', 120],
  set: ['new UuidSet(ids).toJSON()', 64],
  map: ['new UuidMap((function* () { for (const id of ids) yield [id, 0]; })()).toJSON()', 136],
};

/**
 * Asks for results of ever fewer MiB, from more than the heap's 64, until one is given. So the
 * largest that the guard allows is really made. Returns its size.
 */
function largest({ flags = [], env = {}, worker, result = 'strings', before = '' }) {
  const [make, itemBytes] = RESULTS[result];
  const work = `
    const { UuidArray, UuidMap, UuidSet } = require('uuidsmith');
    ${before};
    for (let size = 66; size > 0; size -= size === 66 ? 12 : 2) {
      const ids = UuidArray.newV4(Math.floor((size * ${MIB}) / ${itemBytes}));
      try {
        if ((${make}).length === ids.length) console.log(size);
        break;
      } catch (error) {
        if (!/^RangeError: the heap has no/.test(error)) throw error;
      }
    }`;
  const options = JSON.stringify({ eval: true, ...worker });
  const script = worker ? `new worker_threads.Worker(${JSON.stringify(work)}, ${options})` : work;
  const run = runNode([...flags, '-e', script], { env: { ...process.env, ...env } });
  expect(run).toMatchObject({ status: 0, stderr: '' });
  return Number(run.stdout);
}

const limits = (old, young?) => ({
  resourceLimits: { maxOldGenerationSizeMb: old, maxYoungGenerationSizeMb: young },
});

test.each([
  ...Object.keys(RESULTS).map((result) => ({ flags: [OLD], result })),
  { flags: [OLD, '--max-semi-space-size=1'] },
  { flags: [OLD, '--max-semi-space-size=128'] },
  { flags: ['--max-heap-size=67'] },
  { env: { NODE_OPTIONS: '--max-old-space-size=999 --max_old_space_size=64' } },
  { flags: [OLD], env: { NODE_OPTIONS: '--max-old-space-size=16' } },
  { env: { NODE_OPTIONS: OLD }, before: 'process.env.NODE_OPTIONS = "--max-old-space-size=8192"' },
  { worker: limits(64) },
  { worker: limits(64, 4) },
  { worker: limits(64, 300) },
  { worker: limits(16), flags: [OLD] },
  { worker: limits(64), flags: ['--max-semi-space-size=128'] },
  { worker: { ...limits(64), execArgv: [] }, flags: ['--max-semi-space-size=128'] },
  { worker: { execArgv: [] }, flags: [OLD] },
])('most of the heap can be had, and more is an error: %j', (setting) => {
  expect(largest(setting)).toBeGreaterThanOrEqual(44);
});

const HALF_THE_HEAP = `globalThis.kept = Array.from({ length: 32 }, () => Array(${MIB / 8}).fill(0))`;

test('what is live counts', () => {
  const size = largest({ flags: [OLD], before: HALF_THE_HEAP });
  expect(size).toBeGreaterThanOrEqual(20);
  expect(size).toBeLessThan(32);
});

test('garbage does not, and no `gc` is left behind', () => {
  const script = `${HALF_THE_HEAP}; kept = undefined;
    const { length } = require('uuidsmith').UuidArray.newV4(700_000).toStrings();
    console.log(length, typeof gc, vm.runInNewContext('typeof gc'));`;
  expect(runNode([OLD, '-e', script]).stdout).toBe('700000 undefined undefined\n');
});

test('a small result is guarded in a small heap', () => {
  const script = `require('uuidsmith').UuidArray.newV4(99_999).toStrings({ format: 'urn' })`;
  const { status, stderr } = runNode(['--max-old-space-size=8', '-e', script]);
  expect([status, stderr]).toEqual([1, expect.stringContaining('RangeError: the heap')]);
});

test('more than an array holds is an error in any heap', () => {
  const script = `require('uuidsmith').UuidArray.view(new Uint8Array(2 ** 31)).toStrings()`;
  const { status, stderr } = runNode(['--max-old-space-size=65536', '-e', script]);
  expect([status, stderr]).toEqual([1, expect.stringContaining('RangeError: an array holds')]);
});

test('refusal after refusal in a heap that is nearly full does not abort', () => {
  const script = `const ids = require('uuidsmith').UuidArray.newV4(500_000);
    globalThis.kept = [];
    while (v8.getHeapStatistics().used_heap_size < ${55 * MIB}) kept.push(ids.constructor.newV4(999).toStrings());
    let refusals = 0;
    for (let i = 0; i < 30; i++) try { ids.toStrings(); } catch { refusals++; }
    console.log(refusals);`;
  expect(runNode([OLD, '--max-semi-space-size=1', '-e', script]).stdout).toBe('30\n');
});
