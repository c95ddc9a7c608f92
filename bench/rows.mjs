// What a row comes to, given its samples.
import { compare, median, TOLERANCE, twoFigures } from './statistics.mjs';

/** @import { Figures, Result, Row } from './suite.mjs' */

/** @param {Row} row */
export const peersOf = (row) => [row.peer ?? []].flat();

/** @param {Row} row */
export const isHeadline = (row) => row.shown === 'chart' || row.shown === 'readme';

/** Memory and size, which do not depend on how busy the machine is. @param {Row} row */
export const isSize = (row) => row.unit?.endsWith('B') === true;

/**
 * Our figure, and the comparison with the best of the peers. What is absent is NaN.
 * @type {(row: Row, samples: Figures[]) => Result}
 */
export function resolve(row, samples) {
  /** @param {string} name */
  const having = (name) => samples.filter((each) => name in each && row.ours in each);
  /** @param {string} name */
  const figureOf = (name) => median(having(name).map((each) => each[name]));
  /** @param {string} peer */
  const against = (peer) => ({
    peer,
    theirs: figureOf(peer),
    ...compare(having(peer).map((each) => [each[row.ours], each[peer]])),
  });
  const present = peersOf(row).filter((peer) => having(peer).length > 0);
  const [best = against(peersOf(row)[0] ?? '')] = present
    .map(against)
    .sort((a, b) => a.ratio - b.ratio);
  return { row, ours: figureOf(row.ours), ...best };
}

/** A case of ours that is absent misses; a peer that this Node lacks does not. @param {Result} result */
export function misses({ row: { atLeast = 0, atMost = Infinity, reason }, ours, ratio }) {
  return !(ours <= atMost) || (ratio < atLeast && reason === undefined);
}

/** Why nothing of a run with this result may be written. @param {Result} result */
export function refusal({ row, ours, ratio, ratios, isSteady }) {
  if (Number.isNaN(ours) || (row.peer && Number.isNaN(ratio))) return 'it has no figure';
  if (row.isControl && ratio > TOLERANCE) return `it cannot be ${twoFigures(ratio)} times as fast`;
  if (!isHeadline(row) || isSteady) return undefined;
  return `its pairs are too few, or differ too widely: ${ratios.map(twoFigures).join(' ')}`;
}
