// Everything that is written from a run: the tables, the two pictures and the README's figures.
import { chart } from './chart.mjs';
import { payOffs, plot } from './plot.mjs';
import { refusal } from './rows.mjs';
import { twoFigures } from './statistics.mjs';
import { label, linesOf, pageTable, peersIn } from './table.mjs';

/** @import { Run } from './suite.mjs' */

/** A block of a page, which names the suites whose rows it shows. */
const MARKED = /(<!-- bench: ([\w ]+) -->\n).*?(?=<!-- end -->)/gs;

/** A line for each row that forbids writing these runs. @param {Run[]} runs */
export const refusals = (runs) =>
  runs.flatMap(({ node, results }) =>
    Object.values(results)
      .flat()
      .filter(refusal)
      .map((each) => `Node ${node}, ${each.row.ours} against ${each.peer}: ${refusal(each)}`),
  );

/** @param {Run[]} runs */
function headlines(runs) {
  const lines = linesOf(Object.keys(runs[0].results), runs);
  const claims = lines
    .filter(([{ row }]) => row.shown === 'readme')
    .map((line) => {
      const ratios = line.map(({ ratio }) => ratio).sort((a, b) => a - b);
      const range = [...new Set([0, line.length - 1].map((i) => twoFigures(ratios[i])))];
      const peer = peersIn(line).map(label).join(' or ');
      return `- ${label(line[0].row.ours)} is ${range.join(' to ')} times as fast as ${peer}.`;
    });
  const nodes = runs.map(({ node }) => Number.parseInt(node, 10)).join(' and ');
  return [`On Node ${nodes}:`, '', ...claims].join('\n');
}

/**
 * The new text of each file, by its path.
 * @type {(textOf: (path: string) => string, runs: Run[], machine: string) => Record<string, string>}
 */
export function published(textOf, runs, machine) {
  /** @type {Record<string, string>} */
  const special = { machine, readme: headlines(runs), sweep: payOffs(runs) };
  /** @param {string} names */
  const shownOf = (names) => linesOf(names.split(' '), runs).filter(([{ row }]) => row.shown);
  /** @param {string} names */
  const block = (names) => special[names] ?? pageTable(shownOf(names), runs);
  /** @type {Record<string, string>} */
  const files = { 'docs/headline.svg': chart(runs), 'docs/sizes.svg': plot(runs) };
  for (const path of ['README.md', 'docs/performance.md']) {
    files[path] = textOf(path).replace(MARKED, (_, open, names) => `${open}${block(names)}\n`);
  }
  return files;
}
