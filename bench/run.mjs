// npm run bench -- [SUITE...] [--node PATH]... [--against DIST]... [--rounds N] [--only TEXT]
//                  [--quick] [--write]
import { execFileSync, execSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { cpus, totalmem } from 'node:os';
import { parseArgs } from 'node:util';
import { CHARTED, chart } from './chart.mjs';
import { measure, packageAround, ROOT } from './measure.mjs';
import { payOffs, plot } from './plot.mjs';
import { misses } from './rows.mjs';
import { summary, withoutSummary } from './summary.mjs';
import { comparison, table } from './table.mjs';

/** @import { Run, Suite } from './suite.mjs' */

// biome-ignore format: one line
const SUITES = ['single', 'compat', 'forms', 'generator', 'clones', 'small', 'servers', 'sweep', 'bulk', 'scale', 'command', 'wasm', 'footprint', 'load', 'functions'];
const PAGE = new URL('../docs/performance.md', import.meta.url);

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    node: { type: 'string', multiple: true, default: [process.execPath] },
    against: { type: 'string', multiple: true, default: [] },
    rounds: { type: 'string' },
    only: { type: 'string', default: '' },
    quick: { type: 'boolean', default: false },
    write: { type: 'boolean', default: false },
  },
});
const { against, only, quick } = flags;
const chosen = positionals.length > 0 ? positionals : SUITES;
if (!chosen.every((name) => SUITES.includes(name))) throw new Error(`suites: ${SUITES.join(', ')}`);
if (!/^[1-9]\d*$/.test(flags.rounds ?? '1')) throw new Error('--rounds takes a positive integer');
if (flags.write && (only || quick || against.length > 0)) {
  throw new Error('--write goes with none of --only, --quick and --against');
}

/** @type {Run[]} */
const runs = flags.node.map((node) => ({
  node: `${execFileSync(node, ['-v'])}`.trim().slice(1),
  figures: {},
}));
const roots = [...against.map(packageAround), ROOT];
const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`;
const machine = `${cpus().length} cores of ${cpus()[0].model}, ${memory}, ${process.platform} ${process.arch}.`;
/** Those that were measured to the end. @type {Record<string, Suite>} */
const suites = {};
/** @type {string[]} */
const missed = [];

/** @type {(name: string, suite: Suite) => void} */
function report(name, suite) {
  const rounds = Number(flags.rounds ?? (quick ? 1 : (suite.rounds ?? 3)));
  for (const [i, run] of runs.entries()) {
    const results = measure(name, suite, { node: flags.node[i], roots, rounds, quick });
    if (against.length > 0) {
      const builds = results.map((figures, j) => ({ name: against[j] ?? 'dist', figures }));
      console.log(`\nNode ${run.node}\n${comparison(suite, builds)}`);
      continue;
    }
    run.figures[name] = results[0];
    const rows = suite.rows.filter((row) => misses(row, results[0]));
    missed.push(...rows.map((row) => `${name}, Node ${run.node}: ${row.ours}`));
  }
  if (against.length === 0) console.log(table(name, suite, runs, 'terminal'));
}

function write() {
  if (CHARTED.every((name) => name in suites)) {
    writeFileSync(new URL('headline.svg', PAGE), chart(suites, runs));
  }
  /** @type {Record<string, string>} */
  const sections = { machine };
  for (const name in suites) {
    sections[name] = table(name, withoutSummary(name, suites[name]), runs, 'page');
  }
  if ('sweep' in suites) {
    writeFileSync(new URL('sizes.svg', PAGE), plot(suites.sweep, runs));
    sections.sweep = payOffs(suites.sweep, runs);
  }
  const marked = /(<!-- bench: (\w+) -->\n)(.*?)(<!-- end -->)/gs;
  const page = readFileSync(PAGE, 'utf8').replace(marked, (whole, open, name, old, close) => {
    const text = name === 'summary' ? summary(suites, runs, old) : sections[name];
    return text === undefined ? whole : `${open}${text}\n${close}`;
  });
  writeFileSync(PAGE, page);
}

console.log(machine);
for (const name of chosen) {
  console.log(`\n## ${name} (at ${Math.round(process.uptime())} s)`);
  // A suite that fails does not cost the figures of the others.
  try {
    if (name === 'wasm') execSync('npm run --silent build:wasm', { cwd: ROOT, stdio: 'inherit' });
    /** @type {Suite} */
    const whole = (await import(`./suites/${name}.mjs`)).default;
    const suite = { ...whole, rows: whole.rows.filter((row) => row.ours.includes(only)) };
    if (suite.rows.length > 0) report(name, suite);
    suites[name] = suite;
  } catch (error) {
    console.error(error instanceof Error ? error.message : error);
    process.exitCode = 1;
  }
}
if (flags.write) write();

const failed = chosen.filter((name) => !(name in suites));
if (against.length === 0)
  console.log([`\nTargets missed: ${missed.length}`, ...missed].join('\n  '));
if (failed.length > 0) console.log(`Suites that failed: ${failed.join(', ')}`);
console.log(
  `${Math.round(process.uptime())} s${quick ? ', a quick run: the figures mean nothing' : ''}`,
);
