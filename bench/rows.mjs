// What a row comes to, given the figures of a run.
/** @import { Figures, Row } from './suite.mjs' */

/** @param {Row} row */
export const oursOf = (row) => row.worstOf ?? [row.ours];

/** @param {Row} row */
export const peersOf = (row) => [row.peer ?? []].flat();

/**
 * The slowest of a row's own cases and the fastest of its peers. A figure that is absent is NaN.
 * @param {Row} row
 * @param {Figures} figures
 */
export function resolve(row, figures) {
  const absent = { name: '', figure: Number.NaN };
  /** @param {string[]} names */
  const ranked = (names) =>
    names
      .filter((name) => name in figures)
      .map((name) => ({ name, figure: figures[name] }))
      .sort((a, b) => a.figure - b.figure);
  return { ours: ranked(oursOf(row)).at(-1) ?? absent, peer: ranked(peersOf(row))[0] ?? absent };
}

/**
 * A case of ours that is absent misses; a peer that this Node lacks does not.
 * @param {Row} row
 * @param {Figures} figures
 */
export function misses(row, figures) {
  const { atLeast = 0, atMost = Infinity, atMostTimes = Infinity } = row;
  const { ours, peer } = resolve(row, figures);
  return (
    !(ours.figure <= atMost) ||
    peer.figure / ours.figure < atLeast ||
    (ours.figure / peer.figure > atMostTimes && row.reason === undefined)
  );
}
