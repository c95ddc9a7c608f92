import { expect, test } from 'vitest';
import { firstMisorder, IS_NATIVE, runNode } from '../support/helpers';
import { report, scale } from './scale';

const ROUNDS = scale(24, 500);

test('terminating workers in mid-generation brings no crash, deadlock or growth', () => {
  const args = ['--expose-gc', 'test/proof/churn.mjs', ROUNDS];
  const { status, stdout, stderr } = runNode(args, { timeout: scale(50_000, 500_000) });
  expect([status, stderr]).toEqual([0, '']);

  const { ids, megabytes } = JSON.parse(stdout);
  expect([ids.length, firstMisorder(ids)]).toEqual([ROUNDS, -1]);
  // Natively one node throughout: the default generator outlived every worker that had loaded it.
  expect(new Set(ids.map((id) => id.slice(24))).size).toBe(IS_NATIVE ? 1 : ROUNDS);

  const quarter = megabytes.length >> 2;
  const [early, late] = [megabytes.slice(quarter, 2 * quarter), megabytes.slice(-quarter)].map(
    (part) => Math.min(...part),
  );
  expect(late - early).toBeLessThan(25);
  report(
    `${ROUNDS} workers: ${early.toFixed(0)} MB resident early on, ${late.toFixed(0)} MB at the end`,
  );
});
