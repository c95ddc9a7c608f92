import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { check } from '../check.mjs';
import { isVersion } from '../data.mjs';
import { isQuick } from '../quick.mjs';
import { median } from '../statistics.mjs';
import { awaitTurn } from '../turns.mjs';

const SCRIPTS = { require: '../load/require.cjs', import: '../load/import.mjs' };
const OURS = ['uuidsmith', 'uuidsmith/compat'];
const FLOOR = './addon-alone.cjs';
const PEERS = ['uuid', '@napi-rs/uuid', 'uniku/uuid/v4', FLOOR];

/** @type {(system: string, name: string) => string} */
const nameOf = (system, name) => `${system}(${name === FLOOR ? 'addon' : `'${name}'`})`;

/** @type {(script: string, name: string) => () => number} */
const firstId = (script, name) => () => {
  const maker = name.startsWith('uniku') ? 'uuidv4' : 'v4';
  const args = [fileURLToPath(new URL(script, import.meta.url)), name, maker];
  const times = Array.from({ length: isQuick ? 1 : 5 }, () => {
    awaitTurn();
    const [millis, id] = `${execFileSync(process.execPath, args)}`.trim().split(' ');
    check(id, isVersion(4));
    return Number(millis);
  });
  return median(times);
};

/** @type {(system: string, own: string, other: string) => import('../suite.mjs').Row} */
function rowOf(system, own, other) {
  const [ours, peer] = [nameOf(system, own), nameOf(system, other)];
  const shownFor = other === 'uuid' ? "import('uuidsmith')" : "require('uuidsmith/compat')";
  const shown = ours === shownFor ? 'page' : undefined;
  return { ours, peer, shown, atLeast: other === 'uuid' ? 1 : 0 };
}

/** @type {import('../suite.mjs').Suite} */
export default {
  unit: 'ms',
  cases: Object.fromEntries(
    Object.entries(SCRIPTS).flatMap(([system, script]) =>
      [...OURS, ...PEERS].map((name) => [nameOf(system, name), firstId(script, name)]),
    ),
  ),
  rows: Object.keys(SCRIPTS).flatMap((system) =>
    OURS.flatMap((own) => PEERS.map((other) => rowOf(system, own, other))),
  ),
};
