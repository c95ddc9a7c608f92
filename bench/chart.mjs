// The README's chart of the headline ratios.
import { resolve } from './rows.mjs';

/** @import { Run, Suite } from './suite.mjs' */

/** Each group has a linear scale of its own, from zero. */
const GROUPS = { single: 'One id', compat: 'uuidsmith/compat', bulk: 'A million ids' };
export const CHARTED = Object.keys(GROUPS);
export const COLOURS = ['#1f6feb', '#e8912d', '#2da44e', '#8250df'];
const [WIDTH, MARGIN, BARS_X, LONGEST_BAR, BAR, ROW_GAP] = [760, 20, 370, 320, 13, 9];

/** @type {(x: number, y: number, content: string, attributes?: string) => string} */
export const text = (x, y, content, attributes = '') =>
  `<text x="${x}" y="${y}" ${attributes}>${content}</text>`;

/** @type {(x: number, y: number, width: number, colour: string) => string} */
const bar = (x, y, width, colour) =>
  `<rect x="${x}" y="${y}" width="${width.toFixed(1)}" height="${BAR - 2}" rx="2" fill="${colour}"/>`;

/**
 * @param {Record<string, Suite>} suites
 * @param {Run[]} runs
 */
export function chart(suites, runs) {
  const shapes = [];
  let y = 38;
  for (const [name, heading] of Object.entries(GROUPS)) {
    const rows = suites[name].rows.filter((row) => row.headline);
    const results = rows.map((row) => runs.map(({ figures }) => resolve(row, figures[name])));
    const ratios = results.map((row) => row.map(({ ours, peer }) => peer.figure / ours.figure));
    const scale = LONGEST_BAR / Math.max(...ratios.flat());
    shapes.push(`<path d="M${MARGIN} ${y + 6}H${WIDTH - MARGIN}" stroke="#d1d9e0"/>`);
    shapes.push(text(MARGIN, y + 26, heading, 'font-size="13" font-weight="bold"'));
    y += 36;
    for (const [row, { ours }] of rows.entries()) {
      const peer = [...new Set(results[row].map((each) => each.peer.name))].join(' / ');
      shapes.push(text(MARGIN, y + 10, ours, 'font-family="monospace"'));
      shapes.push(text(MARGIN, y + 23, `against ${peer}`, 'font-size="11" fill="#59636e"'));
      for (const [i, ratio] of ratios[row].entries()) {
        const label = `${ratio.toFixed(ratio < 10 ? 1 : 0)}×`;
        shapes.push(bar(BARS_X, y + i * BAR, ratio * scale, COLOURS[i]));
        shapes.push(
          text(Math.round(BARS_X + ratio * scale + 6), y + i * BAR + 10, label, 'font-size="11"'),
        );
      }
      y += Math.max(2, runs.length) * BAR + ROW_GAP;
    }
  }

  return picture('Times as fast as the fastest peer', runs, y + 8, shapes);
}

/**
 * `shapes` on a card, under a title and the colour of each run.
 * @type {(title: string, runs: Run[], height: number, shapes: string[]) => string}
 */
export function picture(title, runs, height, shapes) {
  const legend = runs.flatMap((run, i) => {
    const x = WIDTH - MARGIN - (runs.length - i) * 95;
    return [bar(x, 20, 11, COLOURS[i]), text(x + 17, 30, `Node ${Number.parseInt(run.node, 10)}`)];
  });
  const size = `width="${WIDTH}" height="${height}"`;
  return `<svg xmlns="http://www.w3.org/2000/svg" ${size} viewBox="0 0 ${WIDTH} ${height}" font-family="sans-serif" font-size="12" fill="#1f2328">
<title>${title}</title>
<rect ${size} rx="8" fill="#fff"/>
${text(MARGIN, 30, title, 'font-size="17" font-weight="bold"')}
${[...legend, ...shapes].join('\n')}
</svg>
`;
}
