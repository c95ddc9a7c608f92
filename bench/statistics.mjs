// From pairs of runs to a ratio that may be printed.

/** How far from their median the middle half of a row's ratios may lie, as a factor. */
export const TOLERANCE = 1.15;
export const FEWEST_PAIRS = 5;

/** @param {number[]} figures */
const ascending = (figures) => figures.toSorted((a, b) => a - b);

/** NaN for none. @param {number[]} figures */
export function median(figures) {
  const [sorted, middle] = [ascending(figures), (figures.length - 1) / 2];
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}

/** Each pair is divided first, so that a slow moment cancels out. @param {[ours: number, peer: number][]} pairs */
export function compare(pairs) {
  const ratios = ascending(pairs.map(([ours, peer]) => peer / ours));
  const ratio = median(ratios);
  const quarter = Math.floor(ratios.length / 4);
  const middle = ratios.slice(quarter, ratios.length - quarter);
  const agree = middle.every((each) => each <= ratio * TOLERANCE && each >= ratio / TOLERANCE);
  return { ratio, ratios, isSteady: pairs.length >= FEWEST_PAIRS && agree };
}

/** @param {number} figure */
export const twoFigures = (figure) =>
  figure.toLocaleString('en', { minimumSignificantDigits: 2, maximumSignificantDigits: 2 });
