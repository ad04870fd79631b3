import { domainOf, type Parts, type Problem, spansOf } from "@thetalab/core";
import { gradedClock } from "../clocks.js";
import { Extrapolation } from "../extrapolate.js";
import { concentratedMesh } from "../meshes/concentrated.js";
import { cellAverage } from "../smoothing/cell-average.js";
import { standardParts } from "../standard-parts.js";
import { exponentialFitStencil } from "../stencils/exponential-fit.js";
import { thetaStepper } from "../steppers/theta.js";
import { trBdf2Stepper } from "../steppers/tr-bdf2.js";
import { contactOf } from "./contact.js";
import { type Design, deviationsFor } from "./design.js";
import { scalesOf, squeezeDoubt } from "./scales.js";

/** Nodes times steps: about two seconds' work with early exercise or local volatility. */
const budget = 4e7;
/** Counted operations in a node-step. */
const usualWork = 80;

/** A ladder that halves cells and steps at each level and cancels the error term of the parts' order in time. */
function halving(parts: Parts, problem: Problem, cells: number, timeSteps: number, doubt?: string): Design {
  const nodeSteps = (problem.addend || problem.companion ? 2 : 1) * cells * (timeSteps + spansOf(problem).length);
  const excess = 1 / (2 ** parts.stepper.order - 1);
  return {
    leastRuns: 4,
    doubt,
    rung: (level) => ({ parts, spaceSteps: cells * 2 ** level, timeSteps, split: 2 ** level }),
    // Policy iteration can make a run far dearer than its size says.
    cost: (level, last) => Math.max(nodeSteps * 4 ** level, (4 * (last?.work ?? 0)) / usualWork) / budget,
    // Part of the error jumps about from level to level, as an exercise boundary falls between other nodes each time.
    // Two results may then agree by chance, so the pair before them counts too, shrunk at the scheme's order.
    combine(runs) {
      const contact = contactOf(problem, runs[runs.length - 1]);
      const weights = contact.near ? [1] : [-excess, 1 + excess];
      const best = new Extrapolation(runs.slice(-weights.length), weights);
      const [a, b, c] = runs.slice(-4).map((run) => run.price);
      const before = c + excess * (c - b);
      const earlier = b + excess * (b - a);
      const seen = Math.max(1.5 * Math.abs(best.price - before), Math.abs(before - earlier) / 4);
      return { best, error: Math.max(seen, contact.error) };
    },
  };
}

/** For early exercise and local volatility: a concentrated mesh, TR-BDF2 and graded steps. */
export function secondOrder(problem: Problem, tolerance: number): Design {
  const deviations = deviationsFor(tolerance / 30);
  const { lower, upper } = domainOf(problem, deviations);
  const { diffusion, layer, drift } = scalesOf(problem);
  const units = Math.log(upper / lower) / Math.min(diffusion, layer, 0.8);
  const dates = new Set(problem.events.map((event) => event.time)).size;
  const parts: Parts = {
    ...standardParts,
    mesh: concentratedMesh({ width: Math.min(0.4, (0.6 * layer) / diffusion), deviations }),
    smoothing: cellAverage,
    stepper: trBdf2Stepper,
    clock: gradedClock,
  };
  // Under a strong drift the values settle into a thin layer, which asks for cells more than for steps.
  const cells = 2 ** Math.ceil(Math.log2(Math.max(drift > 1.5 ? 128 : 64, 1.5 * units)));
  return halving(parts, problem, cells, Math.ceil(Math.max(8, 3 * dates, 1.5 * drift)), squeezeDoubt(problem));
}

/** For problems that no grid within the budget resolves: first order, but free of oscillation on any grid. */
export function lastResort(problem: Problem, doubt: string): Design {
  const parts: Parts = { ...standardParts, stencil: exponentialFitStencil, stepper: thetaStepper(1) };
  return halving(parts, problem, spansOf(problem).length > 1000 ? 64 : 512, 256, doubt);
}
