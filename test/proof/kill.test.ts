import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileStore, UuidGenerator } from 'uuidsmith';
import { expect, test } from 'vitest';
import { firstMisorder, IS_NATIVE, ROOT, temporaryFolder } from '../support/helpers';
import { report, scale } from './scale';

const ROUNDS = scale(8, 200);

/** The rows of v1, v6, v7 and v2 that a process gave out before `kill -9`. */
async function runAndKill(file, round) {
  // Each round's clock starts earlier than the last one's, or far later.
  const start = 1.7e12 + (round % 4 === 3 ? round * 1e6 : -round * 1000);
  const child = spawn(process.execPath, [join(ROOT, 'test/proof/victim.mjs'), file, start]);
  const ended = Promise.all([text(child.stderr), once(child, 'exit')]);
  await once(child.stdout, 'readable');
  const output = text(child.stdout);
  await sleep((round * 7) % 23);
  child.kill('SIGKILL');
  expect(await ended).toEqual(['', [null, 'SIGKILL']]);
  return (await output)
    .split('\n')
    .slice(0, -1)
    .map((row) => row.split(' '));
}

function expectNoRepeat(rows) {
  // Without the random tail, which could hide a repeat of time and counter.
  const ids = rows
    .flat()
    .filter(Boolean)
    .map((id) => id.slice(0, 28));
  expect(new Set(ids).size).toBe(ids.length);
  expect(ids.length).toBeGreaterThan(ROUNDS);
  return ids.length;
}

const misorders = (rows) => [1, 2].map((column) => firstMisorder(rows.map((row) => row[column])));

test.runIf(IS_NATIVE)(
  'kill -9 costs no repeat and no misorder, and the file always opens',
  async () => {
    const file = join(temporaryFolder(), 'state.json');
    const rows = [];
    let inMidWrite = 0;
    for (let round = 0; round < ROUNDS; round++) {
      rows.push(...(await runAndKill(file, round)));
      if (existsSync(`${file}.tmp`)) inMidWrite++;
      expect(new UuidGenerator({ store: fileStore(file) }).v4().getVersion()).toBe(4);
    }
    expect(misorders(rows)).toEqual([-1, -1]);
    const count = expectNoRepeat(rows);
    report(`kill -9: ${ROUNDS} rounds, ${inMidWrite} in mid-write, ${count} ids`);
  },
);

test.runIf(IS_NATIVE)(
  'three processes that share a file, and die at will, never repeat',
  async () => {
    const file = join(temporaryFolder(), 'state.json');
    const rows = [];
    for (let round = 0; round < ROUNDS / 4; round++) {
      const runs = await Promise.all([0, 1, 2].map((i) => runAndKill(file, round * 3 + i)));
      expect(runs.flatMap(misorders)).toEqual(Array(6).fill(-1));
      rows.push(...runs.flat());
    }
    const count = expectNoRepeat(rows);
    report(`a shared file: ${ROUNDS / 4} rounds of 3 processes, ${count} ids`);
  },
);
