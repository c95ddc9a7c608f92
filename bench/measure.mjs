// Takes pairs of runs for the rows of a suite, until they agree.
import { cpSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { isHeadline, isSize, peersOf, resolve } from './rows.mjs';
import { inTurns } from './turns.mjs';

/** @import { Figures, Result, Row, Suite } from './suite.mjs' */

/**
 * @typedef {object} Setting
 * @property {string} node
 * @property {string} root The package around our build.
 * @property {Record<string, string>} builds The packages around other builds, which replace the peers.
 * @property {number} pairs The fewest for a row.
 * @property {boolean} quick
 */

/** The pairs after which a row that is still not steady is left so. */
const [MOST_PAIRS, MOST_FOR_HEADLINE] = [7, 21];

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

/** A package in which this benchmark's `uuidsmith` is another build. @param {string} dist */
export function packageAround(dist) {
  const root = mkdtempSync(join(tmpdir(), 'uuidsmith-'));
  process.on('exit', () => rmSync(root, { recursive: true }));
  cpSync(dist, join(root, 'dist'), { recursive: true, dereference: true });
  for (const name of ['bench', 'package.json']) {
    cpSync(join(ROOT, name), join(root, name), { recursive: true });
  }
  symlinkSync(join(ROOT, 'node_modules'), join(root, 'node_modules'), 'junction');
  return root;
}

/** What a case is called when another build runs it. @type {(name: string, dist: string) => string} */
export const onBuild = (name, dist) => `${name} on ${dist}`;

/**
 * One run of each case of `rows`, all in turns.
 * @type {(name: string, suite: Suite, rows: Row[], setting: Setting, peersFirst: boolean) => Promise<Figures>}
 */
async function sample(name, suite, rows, { node, root, builds, quick }, peersFirst) {
  const own = suite.round ? (peersFirst ? 'peers first' : 'ours first') : rows[0].ours;
  const others = Object.entries(builds).map(([dist, root]) => ({ dist, root, each: own }));
  const peers = suite.round || others.length > 0 ? [] : new Set(rows.flatMap(peersOf));
  const sides = [...[own, ...peers].map((each) => ({ dist: '', root, each })), ...others];
  if (peersFirst) sides.reverse();
  const env = {
    // Node would read that file at each start, which takes longer than loading the package.
    NODE_EXTRA_CA_CERTS: undefined,
    UUIDSMITH_BACKEND: suite.backend ?? 'native',
    BENCH_QUICK: `${quick}`,
  };
  const printed = await inTurns(
    sides.map(({ root, each }) => [node, '--expose-gc', join(root, 'bench/case.mjs'), name, each]),
    { cwd: ROOT, env },
  );
  /** @type {Figures} */
  const figures = {};
  for (const [i, { dist }] of sides.entries()) {
    const found = JSON.parse(printed[i]);
    for (const key in found) figures[dist ? onBuild(key, dist) : key] = found[key];
  }
  return figures;
}

/** @type {(row: Row, samples: Figures[], setting: Setting) => boolean} */
function needsMore(row, samples, { pairs, quick }) {
  if (quick || isSize(row)) return samples.length === 0;
  if (samples.length < pairs) return true;
  const { ratios, isSteady } = resolve(row, samples);
  // The points of a plot come from one process, in which some point is always unsteady.
  if (isSteady || ratios.length === 0 || row.point || !(row.shown || row.isControl)) return false;
  return samples.length < (isHeadline(row) ? MOST_FOR_HEADLINE : MOST_PAIRS);
}

/**
 * The result of each row. It adds to the samples in `taken`, and calls `save` after each one.
 * It goes round the rows, so that a bad few seconds do not get all the pairs of one.
 * @type {(name: string, suite: Suite, setting: Setting, taken: Record<string, Figures[]>, save: () => void) => Promise<Result[]>}
 */
export async function measure(name, suite, setting, taken, save) {
  /** @param {Row} row */
  const samplesOf = (row) => (taken[suite.round ? 'round' : row.ours] ??= []);
  for (;;) {
    const wanting = suite.rows.filter((row) => needsMore(row, samplesOf(row), setting));
    if (wanting.length === 0) return suite.rows.map((row) => resolve(row, samplesOf(row)));
    for (const samples of new Set(wanting.map(samplesOf))) {
      const rows = suite.rows.filter((row) => samplesOf(row) === samples);
      samples.push(await sample(name, suite, rows, setting, samples.length % 2 === 1));
      save();
    }
  }
}
