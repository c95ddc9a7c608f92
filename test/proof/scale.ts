/** The tests in this folder are quick in `npm test` and long in `npm run soak`. */
const isSoak = process.env.SOAK === '1';

export const scale = (quick, long) => (isSoak ? long : quick);

/** A figure for the README of this folder. */
export function report(line) {
  if (isSoak) console.log(line);
}
