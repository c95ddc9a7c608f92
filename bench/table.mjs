import { isSize, misses } from './rows.mjs';
import { twoFigures } from './statistics.mjs';

/** @import { Result, Row, Run } from './suite.mjs' */

/** @param {number} figure */
const rounded = (figure) =>
  figure.toLocaleString('en', { maximumFractionDigits: figure < 10 ? 1 : 0 });

/** Code is set as code, and prose as prose. @param {string} name */
export function label(name) {
  return /^[^ ]*[(@]/.test(name) ? name.replace(/^[^ (]*(\([^)]*\)[^ ,(]*)*/, '`$&`') : name;
}

/** @type {(head: string[], runs: Run[], body: string[][]) => string} */
export function markdown(head, runs, body) {
  const titles = [...head, ...runs.map((run) => `Node ${run.node}`)];
  const lines = [titles, titles.map(() => '---'), ...body];
  return lines.map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

/** Each row of these suites, as its result in every run. @type {(names: string[], runs: Run[]) => Result[][]} */
export const linesOf = (names, runs) =>
  names.flatMap((name) =>
    runs[0].results[name].map((_, i) => runs.map(({ results }) => results[name][i])),
  );

/** @param {Result[]} line */
export const peersIn = (line) => [...new Set(line.map(({ row, peer }) => row.against ?? peer))];

/** @type {(result: Result, inFull?: boolean) => string} */
function cell({ row, ours, theirs, ratio, ratios, isSteady }, inFull) {
  if (Number.isNaN(ours)) return 'absent';
  const own = `${rounded(ours)} ${row.unit}`;
  if (row.peer === undefined) return own;
  if (Number.isNaN(theirs)) return 'no such peer';
  const both = `${own} against ${rounded(theirs)}`;
  if (isSize(row)) return both;
  const range = [0, ratios.length - 1].map((i) => twoFigures(ratios[i])).join(' to ');
  const details = inFull ? `${both}; ${ratios.length} pairs, ${range}` : own;
  return `**${isSteady ? '' : '≈'}${twoFigures(ratio)}×** (${details})`;
}

/** @param {Row} row */
function target(row) {
  const { atLeast, atMost, reason, unit } = row;
  if (atLeast) return reason ?? `≥ ${twoFigures(atLeast)}×${isSize(row) ? ' as small' : ''}`;
  return atMost ? `≤ ${atMost} ${unit}` : '';
}

/** @param {Result[]} line */
const namesIn = (line) => [label(line[0].row.ours), peersIn(line).map(label).join(' / ')];

/** @type {(lines: Result[][], runs: Run[]) => string} */
export function pageTable(lines, runs) {
  const body = lines.map((line) => [...namesIn(line), ...line.map((each) => cell(each))]);
  return markdown(['Ours', 'Against'], runs, body);
}

/** With the targets, the peers' figures and the range of the pairs. @type {typeof pageTable} */
export function fullTable(lines, runs) {
  const body = lines.map((line) => [
    ...namesIn(line),
    target(line[0].row),
    ...line.map((each) => cell(each, true) + (misses(each) ? ' **missed**' : '')),
  ]);
  return markdown(['Ours', 'Against', 'Target'], runs, body);
}
