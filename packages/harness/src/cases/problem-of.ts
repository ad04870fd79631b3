import { standardBoundaries } from "@thetalab/boundaries";
import { buildProblem, type Problem, parseTrade } from "@thetalab/core";
import type { Case } from "../verdict.js";
import { withWave } from "./wave.js";

/**
 * The problem of a case. Bumps are not declared as breaks: they leave the mesh as it is and reach the nodes unsmoothed.
 */
export function problemOf({ trade, bumps = [], wave }: Pick<Case, "trade" | "bumps" | "wave">): Problem {
  const problem = buildProblem(parseTrade(trade), standardBoundaries);
  if (wave) return withWave(problem, wave);
  if (bumps.length === 0) return problem;
  const added = (spot: number): number =>
    bumps.reduce((sum, { from, to, height }) => (spot >= from && spot <= to ? sum + height : sum), 0);
  const { breaks, branches } = problem.payoff;
  problem.payoff = { breaks, branches: branches.map((paid) => (spot) => paid(spot) + added(spot)) };
  return problem;
}
