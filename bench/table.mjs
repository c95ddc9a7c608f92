/** @import { Row, Run, Suite } from './suite.mjs' */

/** @param {number} figure */
export function rounded(figure) {
  return figure.toLocaleString('en', {
    maximumFractionDigits: figure < 10 ? 2 : figure < 100 ? 1 : 0,
  });
}

/**
 * @param {Row} row
 * @param {Record<string, number>} figures
 */
export function meetsTarget({ ours, peer, atLeast = 0, atMost = Infinity }, figures) {
  const isSlow = peer !== undefined && figures[peer] / figures[ours] < atLeast;
  return !isSlow && !(figures[ours] > atMost);
}

/**
 * @param {Row} row
 * @param {Record<string, number>} figures
 * @param {string} unit
 */
function cell(row, figures, unit) {
  const ours = figures[row.ours];
  const verdict = meetsTarget(row, figures) ? '' : ' **missed**';
  if (row.peer === undefined) return `${rounded(ours)} ${unit}${verdict}`;
  const peer = figures[row.peer];
  if (peer === undefined) return 'no such peer';
  return `**${rounded(peer / ours)}×** (${rounded(ours)} / ${rounded(peer)} ${unit})${verdict}`;
}

/** Code is set as code, and prose as prose. @param {string} name */
function label(name) {
  return /^[^ ]*[(@]/.test(name) ? name.replace(/^[^ (]*(\([^)]*\)[^ ,(]*)*/, '`$&`') : name;
}

/**
 * A Markdown table with a column for each run.
 * @param {string} name
 * @param {Suite} suite
 * @param {Run[]} runs
 */
export function table(name, suite, runs) {
  const head = ['Ours', 'Peer', 'Target', ...runs.map((run) => `Node ${run.node}`)];
  const body = suite.rows.map((row) => {
    const unit = row.unit ?? suite.unit;
    const target = row.atLeast ? `${row.atLeast}×` : row.atMost ? `≤ ${row.atMost} ${unit}` : '';
    const cells = runs.map((run) => cell(row, run.figures[name], unit));
    return [label(row.ours), label(row.peer ?? ''), target, ...cells];
  });
  return [head, head.map(() => '---'), ...body]
    .map((cells) => `| ${cells.join(' | ')} |`)
    .join('\n');
}
