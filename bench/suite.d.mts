/** One line of a table. Its ratio is the peer's figure divided by ours. */
export interface Row {
  /** A case. The rows of one case are measured together, so they share its runs. */
  ours: string;
  /** Of several, the row takes the fastest in the run, and names it. */
  peer?: string | string[];
  /** What the peer is called, in place of its case's name. */
  against?: string;
  /** The lowest ratio that meets the target. */
  atLeast?: number;
  /** Why the row may be under `atLeast`. */
  reason?: string | undefined;
  /** The highest figure of ours that meets the target. */
  atMost?: number;
  /** In place of the suite's. */
  unit?: string;
  /** In docs/performance.md; also in the README's chart; also in its text. The last two are headlines. */
  shown?: 'page' | 'chart' | 'readme' | undefined;
  /** Its case only calls its peer, so a run in which it is the faster is at fault. */
  isControl?: boolean;
  /** Its place in the plot of sizes. */
  point?: { work: string; plain: string; size: number };
}

/** By case, from runs that were neighbours. Less is better. */
export type Figures = Record<string, number>;

/** Gives `undefined` if this Node or this build lacks what it measures. */
export type Case = () => number | undefined | Promise<number | undefined>;

export interface Suite {
  unit: string;
  rows: Row[];
  /** Each runs in a process of its own, and calls `awaitTurn` before it times anything. */
  cases?: Record<string, Case>;
  /** In place of `cases`: all of them in one process, each beside its peer. */
  round?: (peersFirst: boolean) => Promise<Figures>;
  backend?: 'wasm';
}

export interface Result {
  row: Row;
  /** The medians of our figures and the peer's. */
  ours: number;
  theirs: number;
  peer: string;
  /** The median of `ratios`, which has one for each pair. */
  ratio: number;
  ratios: number[];
  isSteady: boolean;
}

/** The results of one Node version, by suite. */
export interface Run {
  node: string;
  results: Record<string, Result[]>;
}
