import { type Problem, type Solution, solveOnGrid } from "@thetalab/core";
import type { Design } from "./design.js";

/** Refines until the estimated error is within the tolerance or the budget is spent, and says so if it is spent. */
export function climb(design: Design, problem: Problem, tolerance: number): Solution {
  const runs: Solution[] = [];
  let work = 0;
  for (let level = 0; ; level++) {
    const rung = design.rung(level);
    runs.push(solveOnGrid(rung.parts, problem, rung));
    work += runs[level].work;
    if (runs.length < design.leastRuns) continue;
    const { best, error: estimated } = design.combine(runs);
    const size = Math.max(Math.abs(best.price), problem.notional / 1000);
    const error = estimated + 1e-13 * size;
    // The size is itself known only to within the error.
    const met = error * (1 + tolerance) <= tolerance * size;
    if (!met && design.cost(level + 1, runs[level]) <= 1) continue;
    // Extrapolation may overshoot a floor that the true price lies on.
    const floor = Math.max(problem.obstacle?.(problem.spot) ?? 0, 0);
    if (best.price < floor && best.price >= floor - error) best.price = floor;
    best.errorEstimate = error;
    best.work = work;
    if (design.doubt) {
      best.warnings = [`the tolerance ${tolerance} may not be met, nor the error estimate hold: ${design.doubt}`];
    } else if (!met) {
      const estimate = (error / size).toExponential(1);
      best.warnings = [
        `the tolerance ${tolerance} was not met within the budget; the relative error is about ${estimate}`,
      ];
    }
    return best;
  }
}
