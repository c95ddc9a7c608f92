// What the manual shows of the sweep: a plot, and the size from which each collection pays off.
import { COLOURS, picture, text } from './chart.mjs';
import { label, linesOf, markdown } from './table.mjs';

/** @import { Run } from './suite.mjs' */

const [COLUMNS, LEFT, TOP, PANEL_WIDTH, PANEL_HEIGHT] = [3, 20, 48, 246, 166];
/** The axes, within a panel. Both are logarithmic. */
const [X, Y, X_STEP, Y_STEP] = [32, 38, 38, 16];
const [HIGHEST, LOWEST] = [8, 1 / 8];
const SIZE_MARKS = ['1', '10', '100', '1k', '10k', '100k'];
const FAINT = 'font-size="10" fill="#59636e"';
const CURVE = 'fill="none" stroke-width="2"';

/** Each work, with its ratio at each size for each run. @param {Run[]} runs */
function curves(runs) {
  const lines = linesOf(['sweep'], runs);
  const points = lines.flatMap((line) => (line[0].row.point ? { line, ...line[0].row.point } : []));
  return [...new Set(points.map(({ work }) => work))].map((work) => {
    const own = points.filter((point) => point.work === work);
    const byRun = runs.map((_, i) => own.map(({ line, size }) => ({ size, ratio: line[i].ratio })));
    return { work, plain: own[0].plain, byRun };
  });
}

/** @param {Run[]} runs */
export function payOffs(runs) {
  const body = curves(runs).map(({ work, plain, byRun }) => [
    label(work),
    label(plain),
    ...byRun.map((curve) => {
      const first = curve[curve.findLastIndex(({ ratio }) => ratio < 1) + 1];
      return first ? first.size.toLocaleString('en') : 'slower at the largest';
    }),
  ]);
  return markdown(['Ours', 'Against'], runs, body);
}

/** @param {number} ratio */
const heightOf = (ratio) =>
  Math.round(Y + Math.log2(HIGHEST / Math.min(Math.max(ratio, LOWEST), HIGHEST)) * Y_STEP);

/** @param {ReturnType<typeof curves>[number]} curve */
function panel({ work, plain, byRun }) {
  const shapes = [
    text(0, 12, work, 'font-family="monospace"'),
    text(0, 25, `against ${plain}`, FAINT),
    ...SIZE_MARKS.map((mark, i) =>
      text(X + i * X_STEP, heightOf(LOWEST) + 14, mark, `${FAINT} text-anchor="middle"`),
    ),
  ];
  for (const ratio of [0.25, 0.5, 1, 2, 4, 8]) {
    const [y, colour] = [heightOf(ratio), ratio === 1 ? '#59636e' : '#e6eaef'];
    shapes.push(`<path d="M${X} ${y}h${(SIZE_MARKS.length - 1) * X_STEP}" stroke="${colour}"/>`);
    shapes.push(text(X - 5, y + 3, `${ratio}×`, `${FAINT} text-anchor="end"`));
  }
  for (const [i, curve] of byRun.entries()) {
    const points = curve.map(({ size, ratio }) => [X + Math.log10(size) * X_STEP, heightOf(ratio)]);
    shapes.push(`<path d="M${points.join(' ')}" stroke="${COLOURS[i]}" ${CURVE}/>`);
  }
  return shapes.join('\n');
}

/** @param {Run[]} runs */
export function plot(runs) {
  const panels = curves(runs).map((curve, i) => {
    const x = LEFT + (i % COLUMNS) * PANEL_WIDTH;
    const y = TOP + Math.floor(i / COLUMNS) * PANEL_HEIGHT;
    return `<g transform="translate(${x} ${y})">\n${panel(curve)}\n</g>`;
  });
  const height = TOP + Math.ceil(panels.length / COLUMNS) * PANEL_HEIGHT;
  return picture('Times as fast as the plain way, by the number of ids', runs, height, panels);
}
