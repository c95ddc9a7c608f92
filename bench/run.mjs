// npm run bench -- [SUITE...] [--node PATH]... [--rounds N] [--only TEXT] [--write]
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { cpus, totalmem } from 'node:os';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { CHARTED, chart } from './chart.mjs';
import { meetsTarget, table } from './table.mjs';

/** @import { Run, Suite } from './suite.mjs' */

const SUITES = ['single', 'compat', 'generator', 'bulk', 'scale', 'footprint'];
const PAGE = new URL('../docs/performance.md', import.meta.url);

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    node: { type: 'string', multiple: true, default: [process.execPath] },
    rounds: { type: 'string', default: '3' },
    only: { type: 'string', default: '' },
    write: { type: 'boolean', default: false },
  },
});
if (flags.write && flags.only) throw new Error('--write takes whole suites');

/** @type {(node: string, ...args: string[]) => string} */
const output = (node, ...args) =>
  execFileSync(node, args, { encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] }).trim();

/**
 * Goes through all the cases once a round, so that a slow minute falls on ours and peers alike.
 * @param {string} node
 * @param {string} name
 * @param {Suite} suite
 */
function measureSuite(node, name, suite) {
  const script = fileURLToPath(new URL('case.mjs', import.meta.url));
  const cases = [
    ...new Set(suite.rows.flatMap(({ ours, peer }) => (peer ? [ours, peer] : [ours]))),
  ];
  const rounds = Array.from({ length: Number(flags.rounds) }, () =>
    cases.map((each) => JSON.parse(output(node, '--expose-gc', script, name, each))),
  );
  // A busy neighbour only ever adds time, so the best round is the truest. Not so for memory.
  /** @type {(name: string, figures: number[]) => number} */
  const pick = (name, figures) => {
    const isMemory = suite.rows.some((row) => row.ours === name && row.unit?.endsWith('B'));
    return isMemory ? Math.max(...figures) : Math.min(...figures);
  };
  const figures = cases.map((each, i) => ({ each, all: rounds.map((round) => round[i]) }));
  const present = figures.filter(({ all }) => !all.includes(null));
  return Object.fromEntries(present.map(({ each, all }) => [each, pick(each, all)]));
}

/** @type {Run[]} */
const runs = flags.node.map((node) => ({ node: output(node, '-v').slice(1), figures: {} }));
const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`;
const machine = `${cpus().length} cores of ${cpus()[0].model}, ${memory}, ${process.platform} ${process.arch}`;
/** @type {Record<string, string>} */
const sections = { machine: `${machine}; ${flags.rounds} rounds.` };
/** @type {Record<string, Suite>} */
const suites = {};
let missed = 0;

console.log(sections.machine);
for (const name of positionals.length > 0 ? positionals : SUITES) {
  /** @type {Suite} */
  const whole = (await import(`./suites/${name}.mjs`)).default;
  const suite = { ...whole, rows: whole.rows.filter((row) => row.ours.includes(flags.only)) };
  for (const [i, run] of runs.entries()) {
    run.figures[name] = measureSuite(flags.node[i], name, suite);
    missed += suite.rows.filter((row) => !meetsTarget(row, run.figures[name])).length;
  }
  suites[name] = suite;
  sections[name] = table(name, suite, runs);
  console.log(`\n${sections[name]}`);
}
console.log(`\nTargets missed: ${missed}`);

if (flags.write) {
  if (CHARTED.every((name) => name in suites)) {
    writeFileSync(new URL('headline.svg', PAGE), chart(suites, runs));
  }
  const marked = /(<!-- bench: (\w+) -->\n).*?(<!-- end -->)/gs;
  const page = readFileSync(PAGE, 'utf8');
  writeFileSync(
    PAGE,
    page.replace(marked, (old, open, name, close) =>
      name in sections ? `${open}${sections[name]}\n${close}` : old,
    ),
  );
}
