/** The largest study that is accepted. Each limit is checked before anything of that size is made. */
export const studyLimits = {
  /** After sweeps. */
  cases: 50_000,
  /** After lists of parameters. */
  schemes: 500,
  /** Cases times schemes times grids, over all shards. */
  runs: 200_000,
} as const;
