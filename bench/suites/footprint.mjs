import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { Uuid } from 'uuidsmith';
import { bytesEach } from '../memory.mjs';
import { median } from '../timing.mjs';

/** @type {(system: 'import' | 'require', name: string) => () => number} */
const loadTime = (system, name) => () => {
  const script = fileURLToPath(new URL('../load.mjs', import.meta.url));
  const once = () => Number(execFileSync(process.execPath, [script, system, name]));
  return median(Array.from({ length: 11 }, once));
};

/** @param {number} count */
function discard(count) {
  let last = '';
  for (let i = 0; i < count; i++) last = (i % 2 ? Uuid.newV4() : Uuid.nowV7()).toString();
  if (!Uuid.isValid(last)) throw new Error('not an id');
  return process.memoryUsage.rss();
}

function growth() {
  const warm = discard(5e6);
  return Math.max(0, discard(50e6) - warm) / 1e6;
}

/** @type {import('../suite.mjs').Suite} */
export default {
  unit: 'ms',
  cases: {
    'a kept Uuid': () => bytesEach(1e6, Uuid.newV4),
    'growth over 50 million discarded ids': growth,
    "import('uuidsmith')": loadTime('import', 'uuidsmith'),
    "import('uuid')": loadTime('import', 'uuid'),
    "require('uuidsmith')": loadTime('require', 'uuidsmith'),
    "require('uuid')": loadTime('require', 'uuid'),
  },
  rows: [
    { ours: 'a kept Uuid', unit: 'B', atMost: 64 },
    { ours: 'growth over 50 million discarded ids', unit: 'MB', atMost: 5 },
    { ours: "import('uuidsmith')", peer: "import('uuid')", atLeast: 1 },
    { ours: "require('uuidsmith')", peer: "require('uuid')", atLeast: 1 },
  ],
};
