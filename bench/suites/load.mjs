import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { isQuick } from '../quick.mjs';
import { median } from '../timing.mjs';

const SCRIPT = fileURLToPath(new URL('../load.mjs', import.meta.url));
const SYSTEMS = ['import', 'require'];

/** @type {import('../suite.mjs').Suite} */
export default {
  unit: 'ms',
  round() {
    const loads = SYSTEMS.flatMap((system) => ['uuidsmith', 'uuid'].map((name) => [system, name]));
    const times = Array.from({ length: isQuick ? 1 : 9 }, () =>
      loads.map((load) => Number(execFileSync(process.execPath, [SCRIPT, ...load]))),
    );
    return Object.fromEntries(
      loads.map(([system, name], i) => [
        `${system}('${name}')`,
        median(times.map((each) => each[i])),
      ]),
    );
  },
  rows: SYSTEMS.map((system) => ({
    ours: `${system}('uuidsmith')`,
    peer: `${system}('uuid')`,
    atLeast: 1,
  })),
};
