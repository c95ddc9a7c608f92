// What it costs to be safe in clones of a VM. Each case is one of another suite, run in a process
// with a setting, or with files that stand in for the devices.
import { execFileSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { isVersion } from '../data.mjs';
import { perCall, read } from '../timing.mjs';
import { BATON } from '../turns.mjs';

const CASE = fileURLToPath(new URL('../case.mjs', import.meta.url));

/** @type {(launcher: string[], suite: string, name: string) => number} */
function timeUnder([command, ...args], suite, name) {
  args.push(process.execPath, '--expose-gc', CASE, suite, name);
  const printed = execFileSync(command, args, { stdio: ['ignore', 'pipe', 'inherit', BATON] });
  return JSON.parse(`${printed}`)[name];
}

/** @type {(pool: string, suite: string, name: string) => () => number} */
const withPool = (pool, suite, name) => () =>
  timeUnder(['env', `UUIDSMITH_POOL=${pool}`], suite, name);

/** Both of them, which is the slowest case. @param {string} name */
const withDevices = (name) => () => {
  const folder = mkdtempSync(join(tmpdir(), 'uuidsmith-'));
  const vmclock = Buffer.alloc(4096);
  vmclock.write('VCLK');
  vmclock.writeUInt32LE(1 << 8, 24);
  writeFileSync(join(folder, 'vmclock0'), vmclock);
  writeFileSync(join(folder, 'sysgenid'), Buffer.alloc(4));
  try {
    const mount = 'mount --bind "$0" /dev && exec "$@"';
    return timeUnder(['unshare', '-rm', 'sh', '-c', mount, folder], 'compat', name);
  } finally {
    rmSync(folder, { recursive: true });
  }
};

const UNCACHED = 'crypto.randomUUID({ disableEntropyCache: true })';

/** @type {import('../suite.mjs').Suite} */
export default {
  unit: 'ns',
  // biome-ignore format: a case on each line
  cases: {
    'v4()': withPool('on', 'compat', 'v4()'),
    'v7()': withPool('on', 'compat', 'v7()'),
    'v4() with the devices': withDevices('v4()'),
    'v7() with the devices': withDevices('v7()'),
    'v4() with the pool off': withPool('off', 'compat', 'v4()'),
    'v7() with the pool off': withPool('off', 'compat', 'v7()'),
    'fillV4()': withPool('on', 'bulk', 'fillV4()'),
    'fillV7()': withPool('on', 'bulk', 'fillV7()'),
    'fillV4() with the pool off': withPool('off', 'bulk', 'fillV4()'),
    'fillV7() with the pool off': withPool('off', 'bulk', 'fillV7()'),
    [UNCACHED]: perCall(() => read(randomUUID({ disableEntropyCache: true })), isVersion(4)),
  },
  rows: [
    { ours: 'v4() with the devices', peer: 'v4()', atLeast: 0.67, shown: 'page' },
    { ours: 'v7() with the devices', peer: 'v7()', atLeast: 0.67 },
    { ours: 'v4() with the pool off', peer: UNCACHED, atLeast: 1, shown: 'page' },
    { ours: 'v7() with the pool off', peer: UNCACHED },
    { ours: 'fillV4() with the pool off', peer: 'fillV4()', atLeast: 0.9 },
    { ours: 'fillV7() with the pool off', peer: 'fillV7()', atLeast: 0.9 },
  ],
};
