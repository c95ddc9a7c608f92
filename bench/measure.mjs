// Starts the processes of a suite, and picks a figure for each case from its rounds.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { oursOf, peersOf } from './rows.mjs';

/** @import { Figures, Suite } from './suite.mjs' */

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

/**
 * The figures for each package in `roots`; of several, without the peers. It goes through all the
 * cases once a round, so that a slow minute falls on ours, peers and other builds alike.
 * @param {string} name
 * @param {Suite} suite
 * @param {{ node: string, roots: string[], rounds: number, quick: boolean }} how
 */
export function measure(name, suite, { node, roots, rounds, quick }) {
  const env = {
    ...process.env,
    // Node would read that file at each start, which takes longer than loading the package.
    NODE_EXTRA_CA_CERTS: undefined,
    UUIDSMITH_BACKEND: suite.backend ?? 'native',
    BENCH_QUICK: `${quick}`,
  };
  const named = suite.rows.flatMap((row) => [
    ...oursOf(row),
    ...(roots.length > 1 ? [] : peersOf(row)),
  ]);
  const inMemory = suite.rows.filter((row) => (row.unit ?? suite.unit).endsWith('B'));
  const sizes = new Set(inMemory.flatMap((row) => [...oursOf(row), ...peersOf(row)]));
  /** @type {Figures[]} */
  const picked = roots.map(() => ({}));

  for (let round = 0; round < rounds; round++) {
    for (const each of suite.round ? [''] : new Set(named)) {
      for (const [i, root] of roots.entries()) {
        const args = ['--expose-gc', join(root, 'bench/case.mjs'), name, each];
        const printed = execFileSync(node, args, {
          cwd: ROOT,
          env,
          stdio: ['ignore', 'pipe', 'inherit'],
        });
        for (const [key, figure] of Object.entries(JSON.parse(`${printed}`))) {
          // A busy neighbour only ever adds time, so the best round is the truest. Not so for memory.
          const pick = sizes.has(key) ? Math.max : Math.min;
          picked[i][key] = pick(picked[i][key] ?? figure, figure);
        }
      }
    }
  }
  return picked;
}
