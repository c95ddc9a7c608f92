// npm run bench -- [SUITE...] [OPTION...]
//   --node PATH     measure on this Node; can be repeated
//   --against DIST  compare our cases with themselves on another build; can be repeated
//   --only TEXT     only the rows with this text
//   --pairs N       at least so many pairs for each row
//   --quick         only prove that each case runs, and that its check refuses a wrong result
//   --write         measure the rows that the docs show, and write them; with --quick, under target/
//   --resume        go on with the last --write, from the figures that it saved
import { execFileSync, execSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { cpus, totalmem } from 'node:os';
import { dirname, join } from 'node:path';
import { parseArgs } from 'node:util';
import { measure, onBuild, packageAround, ROOT } from './measure.mjs';
import { published, refusals } from './publish.mjs';
import { misses, refusal } from './rows.mjs';
import { FEWEST_PAIRS } from './statistics.mjs';
import { fullTable, linesOf } from './table.mjs';

/** @import { Figures, Run, Suite } from './suite.mjs' */

// biome-ignore format: one line
const SUITES = ['compat', 'single', 'forms', 'generator', 'clones', 'small', 'servers', 'sweep', 'bulk', 'scale', 'command', 'wasm', 'footprint', 'load', 'functions'];

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    node: { type: 'string', multiple: true, default: [process.execPath] },
    against: { type: 'string', multiple: true, default: [] },
    only: { type: 'string', default: '' },
    pairs: { type: 'string', default: `${FEWEST_PAIRS}` },
    quick: { type: 'boolean', default: false },
    write: { type: 'boolean', default: false },
    resume: { type: 'boolean', default: false },
  },
});
const { against, only, quick, write, resume } = flags;
const pairs = Number(flags.pairs);
const chosen = positionals.length > 0 ? positionals : SUITES;
if (!chosen.every((name) => SUITES.includes(name))) throw new Error(`suites: ${SUITES.join(', ')}`);
if (!(pairs >= FEWEST_PAIRS)) throw new Error(`--pairs takes a number from ${FEWEST_PAIRS} up`);
if (resume && !write) throw new Error('--resume goes with --write');
if (write && (positionals.length > 0 || only || against.length > 0)) {
  throw new Error('--write makes one whole run, so it takes no suite, --only or --against');
}

/** @param {string} path */
const textOf = (path) => readFileSync(join(ROOT, path), 'utf8');

/** @type {(path: string, text: string) => void} */
function put(path, text) {
  mkdirSync(dirname(join(ROOT, path)), { recursive: true });
  writeFileSync(join(ROOT, path), text);
}

/** With the rows that were asked for, each with its unit. @type {(suite: Suite) => Suite} */
function wantedOf(suite) {
  const rows = suite.rows
    .filter((row) => (write ? row.shown || row.isControl : row.ours.includes(only)))
    .map((row) => ({ unit: suite.unit, ...row }));
  const onOthers = [...new Map(rows.map((row) => [row.ours, row.unit]))].flatMap(([ours, unit]) =>
    against.map((dist) => ({ ours, unit, peer: onBuild(ours, dist), against: dist })),
  );
  return { ...suite, rows: against.length > 0 ? onOthers : rows };
}

if (write && !quick && !textOf('README.md').includes('<!-- bench: readme -->\n')) {
  throw new Error('README.md lacks the block from <!-- bench: readme --> to <!-- end -->');
}
if (chosen.includes('wasm') && !resume) {
  execSync('npm run --silent build:wasm', { cwd: ROOT, stdio: 'inherit' });
}

/** @type {Run[]} */
const runs = flags.node.map((node) => ({
  node: `${execFileSync(node, ['-v'])}`.trim().slice(1),
  results: {},
}));
const builds = Object.fromEntries(against.map((dist) => [dist, packageAround(dist)]));
// A folder can affect the time to load, so all builds get the same kind.
const root = against.length > 0 ? packageAround(join(ROOT, 'dist')) : ROOT;
const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`;
const machine = `${cpus().length} cores of ${cpus()[0].model}, ${memory}, ${process.platform} ${process.arch}.`;

const FOLDER = quick ? 'target/bench/quick' : 'target/bench';
const SAVED = `${FOLDER}/figures.json`;
const code = readdirSync(join(ROOT, 'dist')).filter((name) => /\.(m?js|node|wasm)$/.test(name));
const contents = Buffer.concat(code.map((name) => readFileSync(join(ROOT, 'dist', name))));
const build = `${createHash('sha256').update(contents).digest('hex')} on ${machine}`;
/** @type {{ build: string, samples: Record<string, Record<string, Figures[]>> }} */
const record = resume ? JSON.parse(textOf(SAVED)) : { build, samples: {} };
if (record.build !== build) throw new Error(`${SAVED} is from another build or machine`);
const save = () => write && put(SAVED, JSON.stringify(record));

/** @param {string} name */
async function report(name) {
  const suite = wantedOf((await import(`./suites/${name}.mjs`)).default);
  if (suite.rows.length === 0) return;
  console.log(`\n## ${name} (at ${Math.round(process.uptime())} s)`);
  for (const [i, { node, results }] of runs.entries()) {
    record.samples[`${name} on ${node}`] ??= {};
    const taken = record.samples[`${name} on ${node}`];
    const setting = { node: flags.node[i], root, builds, pairs, quick };
    results[name] = await measure(name, suite, setting, taken, save);
    // A resumed run measures these anew.
    if (!quick) for (const { row } of results[name].filter(refusal)) delete taken[row.ours];
    save();
  }
  const lines = linesOf([name], runs);
  console.log(fullTable(lines, runs));
  // Only a peer or another build may lack a function.
  const absent = lines.find((line) => line.some(({ ours }) => Number.isNaN(ours)));
  if (absent) throw new Error(`${absent[0].row.ours} has no figure`);
}

/** @type {string[]} */
const faults = [];
console.log(machine);
for (const name of chosen) {
  // A suite that fails does not cost the figures of the others.
  await report(name).catch((error) => faults.push(`${name}: ${error.message}`));
}

console.log(`\n${Math.round(process.uptime())} s${quick ? '; quick figures mean nothing' : ''}`);
for (const { node, results } of against.length > 0 || quick ? [] : runs) {
  for (const { row, peer } of Object.values(results).flat().filter(misses)) {
    console.log(`Missed on Node ${node}: ${row.ours}${peer && `, against ${peer}`}`);
  }
}

if (write && !quick) faults.push(...refusals(runs));
if (faults.length > 0) {
  const title = write ? 'Nothing is written. Add --resume to measure these again:' : 'Failed:';
  console.error([title, ...faults].join('\n  '));
  process.exitCode = 1;
} else if (write) {
  const files = published(textOf, runs, machine);
  for (const [path, text] of Object.entries(files)) put(quick ? join(FOLDER, path) : path, text);
}
