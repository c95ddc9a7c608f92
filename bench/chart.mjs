// The README's chart of the headline ratios.
import { isHeadline } from './rows.mjs';
import { twoFigures } from './statistics.mjs';
import { linesOf, peersIn } from './table.mjs';

/** @import { Run } from './suite.mjs' */

/** Each group has a linear scale of its own, from zero. */
const GROUPS = { compat: 'uuidsmith/compat', single: 'The Uuid class', bulk: 'A million ids' };
export const COLOURS = ['#1f6feb', '#e8912d', '#2da44e', '#8250df'];
const [WIDTH, MARGIN, BARS_X, LONGEST_BAR, BAR, ROW_GAP] = [760, 20, 370, 320, 13, 9];

/** @type {(x: number, y: number, content: string, attributes?: string) => string} */
export const text = (x, y, content, attributes = '') =>
  `<text x="${x}" y="${y}" ${attributes}>${content}</text>`;

/** @type {(x: number, y: number, width: number, colour: string) => string} */
const bar = (x, y, width, colour) =>
  `<rect x="${x}" y="${y}" width="${width}" height="${BAR - 2}" rx="2" fill="${colour}"/>`;

/** @param {Run[]} runs */
export function chart(runs) {
  const shapes = [];
  let y = 38;
  for (const [name, heading] of Object.entries(GROUPS)) {
    const lines = linesOf([name], runs).filter(([{ row }]) => isHeadline(row));
    const scale = LONGEST_BAR / Math.max(...lines.flat().map(({ ratio }) => ratio));
    shapes.push(`<path d="M${MARGIN} ${y + 6}H${WIDTH - MARGIN}" stroke="#d1d9e0"/>`);
    shapes.push(text(MARGIN, y + 26, heading, 'font-size="13" font-weight="bold"'));
    y += 36;
    for (const line of lines) {
      const [{ ours }, peer] = [line[0].row, peersIn(line).join(' / ')];
      shapes.push(text(MARGIN, y + 10, ours, 'font-family="monospace"'));
      shapes.push(text(MARGIN, y + 23, `against ${peer}`, 'font-size="11" fill="#59636e"'));
      for (const [i, { ratio }] of line.entries()) {
        const [top, width] = [y + i * BAR, Math.round(ratio * scale)];
        shapes.push(bar(BARS_X, top, width, COLOURS[i]));
        shapes.push(text(BARS_X + width + 6, top + 10, `${twoFigures(ratio)}×`, 'font-size="11"'));
      }
      y += Math.max(2, runs.length) * BAR + ROW_GAP;
    }
  }

  return picture('How many times as fast', runs, y + 8, shapes);
}

/** `shapes` on a card, with a legend. @type {(title: string, runs: Run[], height: number, shapes: string[]) => string} */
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
