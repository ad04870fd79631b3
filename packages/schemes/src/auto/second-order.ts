import { domainOf, type Parts, type Problem, spansOf } from "@thetalab/core";
import { evenClock, gradedClock } from "../clocks.js";
import { concentratedMesh } from "../meshes/concentrated.js";
import { cellAverage } from "../smoothing/cell-average.js";
import { standardParts } from "../standard-parts.js";
import { exponentialFitStencil } from "../stencils/exponential-fit.js";
import { thetaStepper } from "../steppers/theta.js";
import { trBdf2Stepper } from "../steppers/tr-bdf2.js";
import { type Design, deviationsFor } from "./design.js";
import { scalesOf } from "./scales.js";

/** Nodes times steps: about two seconds' work with early exercise or local volatility. */
const budget = 4e7;

function doubling(parts: Parts, problem: Problem, cells: number, timeSteps: number): Design["rung"] {
  const steps = timeSteps + spansOf(problem).length;
  const problems = problem.addend || problem.companion ? 2 : 1;
  return (level) => {
    const split = 2 ** level;
    return {
      parts,
      spaceSteps: cells * split,
      timeSteps,
      split,
      cost: (problems * cells * steps * split ** 2) / budget,
    };
  };
}

/** For early exercise and local volatility: a concentrated mesh and graded steps, both halved at each level. */
export function secondOrder(problem: Problem, tolerance: number): Design {
  const deviations = deviationsFor(tolerance * 30);
  const { lower, upper } = domainOf(problem, deviations);
  const { diffusion, layer, drift } = scalesOf(problem);
  const scale = Math.min(diffusion, layer, 0.8);
  const cells = 2 ** Math.ceil(Math.log2(Math.max(64, (1.5 * Math.log(upper / lower)) / scale)));
  const dates = new Set(problem.events.map((event) => event.time)).size;
  const parts: Parts = {
    ...standardParts,
    mesh: concentratedMesh({ width: 1, deviations }),
    smoothing: cellAverage,
    stepper: trBdf2Stepper,
    clock: gradedClock,
  };
  return {
    rung: doubling(parts, problem, cells, Math.ceil(Math.max(8, 3 * dates, 4 * drift))),
    weights: () => [-1 / 3, 4 / 3],
    terms: 1,
    erratic: true,
    scale,
    doubt: undefined,
  };
}

/** For problems that no grid within the budget resolves: first order, but free of oscillation on any grid. */
export function lastResort(problem: Problem, doubt: string): Design {
  const parts: Parts = { ...standardParts, stencil: exponentialFitStencil, stepper: thetaStepper(1), clock: evenClock };
  const cells = spansOf(problem).length > 1000 ? 64 : 512;
  return {
    rung: doubling(parts, problem, cells, 256),
    weights: () => [-1, 2],
    terms: 1,
    erratic: true,
    scale: 0,
    doubt,
  };
}
