// Runs the library in a process whose clock and randomness the test sets.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect } from 'vitest';
import { IS_NATIVE, ROOT } from '../support/helpers';

export const NOW = 1_645_557_742_000;
export const CAN_FAKE =
  !IS_NATIVE || process.report.getReport().header.glibcVersionRuntime !== undefined;

/** Call it in a `describe`. */
export function fakeSystem() {
  let folder = '';
  beforeAll(() => {
    folder = mkdtempSync(join(tmpdir(), 'uuidsmith-'));
    // Rust links with it, so it is there.
    const source = join(ROOT, 'test/proof/system.c');
    if (IS_NATIVE) execFileSync('cc', ['-shared', '-fPIC', source, '-o', join(folder, 'fake.so')]);
  });
  afterAll(() => rmSync(folder, { recursive: true }));

  /** `script` is given the library, the environment that steers the system, and `argument`. */
  return (script, argument?, { env = {}, launcher = [] } = {}) => {
    const call = `(${script})(require('uuidsmith'), process.env, ${JSON.stringify(argument)})`;
    const print = `Promise.resolve(${call}).then((result) => console.log(JSON.stringify(result)))`;
    const preload = IS_NATIVE ? [] : ['-r', './test/proof/system.cjs'];
    const [command, ...args] = [...launcher, process.execPath, ...preload, '-e', print];
    const fake = { FAKE_RANDOM: '1', FAKE_MILLIS: `${NOW}` };
    const library = IS_NATIVE ? { LD_PRELOAD: join(folder, 'fake.so') } : {};
    const { status, stdout, stderr } = spawnSync(command, args, {
      cwd: ROOT,
      encoding: 'utf8',
      timeout: 50_000,
      env: { ...process.env, ...fake, ...library, ...env },
    });
    expect(status, stderr).toBe(0);
    return { result: JSON.parse(stdout), log: stderr };
  };
}
