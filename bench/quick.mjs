/** Set by `--quick`, which proves that the cases work. Its figures mean nothing. */
export const isQuick = process.env.BENCH_QUICK === 'true';

/** A count or a duration, cut short in a quick run. @param {number} amount */
export const scaled = (amount) => (isQuick ? amount / 100 : amount);
