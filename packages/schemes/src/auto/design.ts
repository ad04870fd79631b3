import type { Parts } from "@thetalab/core";

/** One grid of a ladder. */
export interface Rung {
  readonly parts: Parts;
  readonly spaceSteps: number;
  readonly timeSteps: number;
  readonly split: number;
  /** The share of the budget that it takes, from counts alone, so that a result never depends on the machine. */
  readonly cost: number;
}

/** A ladder of ever finer grids for one problem, and what is known of its error. */
export interface Design {
  rung(level: number): Rung;
  /** The weights of the last runs up to `level` that cancel the first `terms` terms of the error. */
  weights(level: number, terms: number): readonly number[];
  /** The terms that are known to be there. */
  readonly terms: number;
  /** True if the error also has a part that jumps about from level to level, as at an exercise boundary. */
  readonly erratic: boolean;
  /** The shortest length over which the solution changes around today's spot, in ln S. */
  readonly scale: number;
  /** Set if no rung resolves the problem, so that no estimate can be trusted: says why. */
  readonly doubt: string | undefined;
}

/** The standard deviations at which the ends of the mesh cost a small part of the tolerance, at its floor too. */
export function deviationsFor(tolerance: number): number {
  return Math.sqrt(2 * Math.log(1e3 / tolerance));
}
