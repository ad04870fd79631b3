import { type Problem, type Quote, type Solution, solveOnGrid } from "@thetalab/core";
import { Extrapolation, weigh } from "../extrapolate.js";
import type { Design } from "./design.js";

function extrapolate(design: Design, runs: readonly Solution[], level: number, terms: number): Quote {
  return weigh(runs.slice(level - terms, level + 1), design.weights(level, terms));
}

/**
 * How far apart two results are around today's spot. An error is a wave in the spot, and the spot may sit at one of
 * its zeros by chance; the slope and curvature then still show its height.
 */
function gap(a: Quote, b: Quote, length: number): number {
  const slope = length * (a.delta - b.delta);
  const bend = length * length * (a.gamma - b.gamma);
  return Math.sqrt((a.price - b.price) ** 2 + slope * slope + bend * bend);
}

function errorOf(design: Design, runs: readonly Solution[], best: Quote, spot: number): number {
  const { terms } = design;
  const level = runs.length - 1;
  // With a regular series, the last term cancelled bounds those after it.
  if (!design.erratic) return gap(best, extrapolate(design, runs, level, terms - 1), (spot * design.scale) / 4);
  // Two erratic results may agree by chance, so the pair before them counts too, shrunk at the scheme's order.
  const before = extrapolate(design, runs, level - 1, terms);
  const earlier = extrapolate(design, runs, level - 2, terms);
  return Math.max(Math.abs(best.price - before.price), Math.abs(before.price - earlier.price) / 4);
}

/** The runs that a design needs for its first estimate. */
const leastRuns = (design: Design): number => design.terms + (design.erratic ? 3 : 1);

/** Whether those runs fit the budget. */
export function affordable(design: Design): boolean {
  return design.rung(leastRuns(design) - 1).cost <= 1;
}

/** Refines until the estimated error is within the tolerance or the budget is spent, and says so if it is spent. */
export function climb(design: Design, problem: Problem, tolerance: number): Solution {
  const runs: Solution[] = [];
  let work = 0;
  for (let level = 0, rung = design.rung(0); ; level++) {
    runs.push(solveOnGrid(rung.parts, problem, rung));
    work += runs[level].work;
    const next = design.rung(level + 1);
    if (runs.length >= leastRuns(design)) {
      const best = new Extrapolation(runs.slice(-design.terms - 1), design.weights(level, design.terms));
      const size = Math.max(Math.abs(best.price), problem.notional / 1000);
      const error = errorOf(design, runs, best, problem.spot) + 1e-13 * size;
      if (error <= tolerance * size || next.cost > 1) {
        best.errorEstimate = error;
        best.work = work;
        if (design.doubt)
          best.warnings = [`the tolerance ${tolerance} may not be met, nor the error estimate hold: ${design.doubt}`];
        else if (!(error <= tolerance * size)) {
          best.warnings = [
            `the tolerance ${tolerance} was not met within the budget; the estimated relative error is ${(error / size).toExponential(1)}`,
          ];
        }
        return best;
      }
    }
    rung = next;
  }
}
