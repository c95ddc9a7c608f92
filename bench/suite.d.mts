/** One line of a table. Its ratio is the peer's figure divided by ours. */
export interface Row {
  /** A case; with `worstOf`, only a label. */
  ours: string;
  /** The row shows the highest of these cases, and names it. */
  worstOf?: string[];
  /** Of several, the row takes the fastest in the run, and names it. */
  peer?: string | string[];
  /** The lowest ratio that meets the target. */
  atLeast?: number;
  /** The highest multiple of the peer's time that meets the target. The row shows that multiple. */
  atMostTimes?: number;
  /** Why the row may be over `atMostTimes`. */
  reason?: string | undefined;
  /** The highest figure of ours that meets the target. */
  atMost?: number;
  /** In place of the suite's. */
  unit?: string;
  /** Whether the README's chart shows it. */
  headline?: boolean;
  /** Whether it is left out of docs/performance.md. */
  detail?: boolean;
  /** Its place in the plot of sizes. */
  point?: { work: string; plain: string; size: number };
}

/** By case. Less is better. */
export type Figures = Record<string, number>;

/** Gives `undefined` if this Node or this build lacks what it measures. */
export type Case = () => number | undefined | Promise<number | undefined>;

export interface Suite {
  unit: string;
  rows: Row[];
  /** Each runs in a process of its own. */
  cases?: Record<string, Case>;
  /** In place of `cases`: a whole round in one process. */
  round?: () => Figures | Promise<Figures>;
  /** Three by default. */
  rounds?: number;
  backend?: 'wasm';
}

/** The figures of one Node version, by suite. */
export interface Run {
  node: string;
  figures: Record<string, Figures>;
}
