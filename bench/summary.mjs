// The figures on which people choose. They open docs/performance.md, and are left out of its other tables.
import { cellsOf, headOf, markdown } from './table.mjs';

/** @import { Row, Run, Suite } from './suite.mjs' */

const FASTEST = 'the fastest of several';
/** What the row is about, its suite, our case and its peer. */
const SUMMARY = [
  ['A random id', 'compat', 'v4()', 'crypto.randomUUID()'],
  ['', 'compat', 'v4()', 'uuid.v4()'],
  ['A time-ordered id', 'compat', 'v7()', FASTEST],
  ['', 'compat', 'v7()', 'uuid.v7()'],
  ['The id of a name', 'compat', 'v5(name, v5.DNS)', 'uuid.v5(name, v5.DNS)'],
  ['Parsing', 'compat', 'parse(text)', 'uuid.parse(text)'],
  ['A million ids, for each', 'bulk', 'fillV7()', FASTEST],
  ['A set of a million, for each', 'bulk', 'UuidSet: add, then has', 'a Set of strings'],
  ['Serving a request', 'servers', 'requestId() in node:http', 'three lines in node:http'],
  ['Without the addon', 'wasm', 'v4()', 'uniku v4'],
  ['Starting', 'load', "import('uuidsmith')", "import('uuid')"],
  [
    'A web page',
    'footprint',
    'a gzipped bundle of v4, validate, version, NIL, MAX',
    'the same of uuid',
  ],
];

/** @type {(entry: string[], name: string, row: Row) => boolean} */
const isFor = ([, suite, ours, peer], name, row) =>
  suite === name &&
  row.ours === ours &&
  (Array.isArray(row.peer) ? FASTEST : row.peer) === peer &&
  !row.detail;

/** @type {(name: string, suite: Suite) => Suite} */
export function withoutSummary(name, suite) {
  const rows = suite.rows.filter((row) => !SUMMARY.some((entry) => isFor(entry, name, row)));
  return { ...suite, rows };
}

/**
 * Of a suite that was not run, the rows of the `old` table stay.
 * @type {(suites: Record<string, Suite>, runs: Run[], old: string) => string}
 */
export function summary(suites, runs, old) {
  const oldRows = old.split('\n').slice(2);
  const body = SUMMARY.map((entry, i) => {
    const [about, name] = entry;
    if (!(name in suites)) return [oldRows[i]?.slice(2, -2) ?? about];
    const row = suites[name].rows.find((each) => isFor(entry, name, each));
    if (row === undefined)
      throw new Error(`${name} has no row for ${entry.slice(2).join(' and ')}`);
    return [about, ...cellsOf(name, suites[name], row, runs, false)];
  });
  return markdown(['Work', ...headOf(runs, false)], body);
}
