export type * from "./results/findings.js";
export type * from "./results/results.js";
export type * from "./results/run.js";
