import { misses, peersOf, resolve } from './rows.mjs';

/** @import { Figures, Row, Run, Suite } from './suite.mjs' */

/** @param {number} figure */
function rounded(figure) {
  if (Number.isNaN(figure)) return 'absent';
  return figure.toLocaleString('en', {
    maximumFractionDigits: figure < 10 ? 2 : figure < 100 ? 1 : 0,
  });
}

/** Code is set as code, and prose as prose. @param {string} name */
export function label(name) {
  return /^[^ ]*[(@]/.test(name) ? name.replace(/^[^ (]*(\([^)]*\)[^ ,(]*)*/, '`$&`') : name;
}

/** @type {(head: string[], body: string[][]) => string} */
export const markdown = (head, body) =>
  [head, head.map(() => '---'), ...body].map((cells) => `| ${cells.join(' | ')} |`).join('\n');

/** @type {(row: Row, figures: Figures, unit: string) => string} */
function cell(row, figures, unit) {
  const { ours, peer } = resolve(row, figures);
  if (Number.isNaN(ours.figure)) return 'absent';
  const which = row.worstOf ? `, ${ours.name}` : '';
  if (row.peer === undefined) return `${rounded(ours.figure)} ${unit}${which}`;
  if (Number.isNaN(peer.figure)) return 'no such peer';
  const ratio = row.atMostTimes
    ? `${rounded(ours.figure / peer.figure)}× as long`
    : `${rounded(peer.figure / ours.figure)}×`;
  return `**${ratio}** (${rounded(ours.figure)} / ${rounded(peer.figure)} ${unit})${which}`;
}

/** @type {(row: Row, unit: string) => string} */
function target({ atLeast, atMost, atMostTimes, reason }, unit) {
  if (reason) return reason;
  if (atMostTimes) return `≤ ${atMostTimes}× as long`;
  return atLeast ? `≥ ${atLeast}×` : atMost ? `≤ ${atMost} ${unit}` : '';
}

/**
 * A table with a column for each run. The one for the page has no targets and no details.
 * @param {string} name
 * @param {Suite} suite
 * @param {Run[]} runs
 * @param {'terminal' | 'page'} place
 */
export function table(name, suite, runs, place) {
  const isJudged = place === 'terminal';
  const rows = suite.rows.filter((row) => isJudged || !row.detail);
  const body = rows.map((row) => cellsOf(name, suite, row, runs, isJudged));
  return markdown(headOf(runs, isJudged), body);
}

/** @type {(runs: Run[], isJudged: boolean) => string[]} */
export function headOf(runs, isJudged) {
  return [
    'Ours',
    'Against',
    ...(isJudged ? ['Target'] : []),
    ...runs.map((run) => `Node ${run.node}`),
  ];
}

/** @type {(name: string, suite: Suite, row: Row, runs: Run[], isJudged: boolean) => string[]} */
export function cellsOf(name, suite, row, runs, isJudged) {
  const [all, unit] = [runs.map((run) => run.figures[name]), row.unit ?? suite.unit];
  const peers = new Set(all.map((figures) => resolve(row, figures).peer.name || peersOf(row)[0]));
  return [
    label(row.ours),
    row.peer ? [...peers].map(label).join(' / ') : '',
    ...(isJudged ? [target(row, unit)] : []),
    ...all.map(
      (figures) =>
        cell(row, figures, unit) + (isJudged && misses(row, figures) ? ' **missed**' : ''),
    ),
  ];
}

/**
 * Our cases on several builds. Each later build's figure is also divided by each earlier one's.
 * @param {Suite} suite
 * @param {{ name: string, figures: Figures }[]} builds
 */
export function comparison(suite, builds) {
  const pairs = builds.flatMap((_, later) => builds.slice(0, later).map((_, i) => [later, i]));
  const rows = [...new Map(suite.rows.map((row) => [row.ours, row])).values()];
  const body = rows.map((row) => {
    const own = builds.map(({ figures }) => resolve(row, figures).ours.figure);
    const ratios = pairs.map(([later, earlier]) => own[later] / own[earlier]);
    return [label(row.ours), row.unit ?? suite.unit, ...[...own, ...ratios].map(rounded)];
  });
  const names = builds.map(({ name }) => name);
  const quotients = pairs.map((pair) => pair.map((i) => names[i]).join(' ÷ '));
  return markdown(['Ours', 'Unit', ...names, ...quotients], body);
}
