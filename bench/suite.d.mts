/** One line of a table. With a `peer`, its ratio is the peer's figure divided by ours. */
export interface Row {
  ours: string;
  peer?: string;
  /** The lowest ratio that meets the target. */
  atLeast?: number;
  /** The highest figure of ours that meets the target. */
  atMost?: number;
  /** In place of the suite's. */
  unit?: string;
  /** Whether the README's chart shows it. */
  headline?: boolean;
}

export interface Suite {
  unit: string;
  /** Each runs in a process of its own and returns one figure, of which less is better. */
  cases: Record<string, () => number | Promise<number>>;
  rows: Row[];
}

/** The figures of one Node version, by suite and case. */
export interface Run {
  node: string;
  figures: Record<string, Record<string, number>>;
}
