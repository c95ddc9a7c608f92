import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { check } from '../check.mjs';
import { isVersion } from '../data.mjs';
import { ROOT } from '../measure.mjs';
import { isQuick } from '../quick.mjs';
import { median } from '../statistics.mjs';
import { awaitTurn } from '../turns.mjs';

const SCRIPTS = { require: 'require.cjs', import: 'import.mjs' };
const OURS = ['uuidsmith', 'uuidsmith/compat'];
const PEERS = ['uuid', '@napi-rs/uuid', 'uniku/uuid/v4', 'addon-alone'];
const PACKAGES = {
  uuidsmith: '.',
  'addon-alone': 'bench/load/addon-alone',
  uuid: 'node_modules/uuid',
  uniku: 'node_modules/uniku',
  '@napi-rs/uuid': 'node_modules/@napi-rs/uuid',
};

/** A project that finds every package alike, by its name. Node takes milliseconds over the first `exports`. */
function project() {
  const folder = mkdtempSync(join(tmpdir(), 'uuidsmith-'));
  process.on('exit', () => rmSync(folder, { recursive: true }));
  for (const script of Object.values(SCRIPTS)) {
    cpSync(join(ROOT, 'bench/load', script), join(folder, script));
  }
  for (const [name, source] of Object.entries(PACKAGES)) {
    const link = join(folder, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(join(ROOT, source), link, 'junction');
  }
  return folder;
}

/** @type {(system: string, name: string) => string} */
const nameOf = (system, name) => `${system}('${name}')`;

/** @type {(script: string, name: string) => () => number} */
const firstId = (script, name) => () => {
  const args = [join(project(), script), name, name.startsWith('uniku') ? 'uuidv4' : 'v4'];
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
