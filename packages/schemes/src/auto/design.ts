import type { Parts, Solution } from "@thetalab/core";
import type { Extrapolation } from "../extrapolate.js";

/** A result with its absolute error. */
export interface Estimate {
  readonly best: Extrapolation;
  readonly error: number;
}

/** One grid of a ladder. */
export interface Rung {
  readonly parts: Parts;
  readonly spaceSteps: number;
  readonly timeSteps: number;
  readonly split: number;
}

/** A ladder of ever finer grids for one problem, and what is known of its error. */
export interface Design {
  /** The runs needed before there is an estimate. */
  readonly leastRuns: number;
  /** Set if no rung resolves the problem, so that no estimate can be trusted: says why. */
  readonly doubt: string | undefined;
  rung(level: number): Rung;
  /**
   * The share of the budget that a rung takes, in the light of the run before it. It comes from counts, so that no
   * result depends on the machine.
   */
  cost(level: number, last?: Solution): number;
  /** The best result that `runs` give, and its absolute error. */
  combine(runs: readonly Solution[]): Estimate;
}

/** The standard deviations at which the ends of the mesh cost a small part of an error, as a share of the notional. */
export function deviationsFor(error: number): number {
  return Math.sqrt(-2 * Math.log(error));
}
