import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { CLI } from '../support/helpers';

/** Standard error of a run that a slow reader makes long, with the given streams as terminals. */
async function progressWith(...terminals) {
  const setUp = terminals.map((stream) => `process.${stream}.isTTY = true;`).join('');
  const args = ['--import', `data:text/javascript,${setUp}`, CLI, 'v7', '-n', '100000'];
  const child = spawn(process.execPath, args);
  await once(child.stdout, 'readable');
  await sleep(700);
  const [ids, errors] = await Promise.all([text(child.stdout), text(child.stderr)]);
  expect(ids).toHaveLength(3_700_000);
  return errors;
}

test('progress shows, and is erased, only when it alone has the terminal', async () => {
  const [shown, ...others] = await Promise.all([
    progressWith('stderr'),
    progressWith('stderr', 'stdout'),
    progressWith(),
  ]);
  expect(shown).toMatch(/[\d,]+ ids \(\d+%\)\r.\[K$/);
  expect(others).toEqual(['', '']);
});
