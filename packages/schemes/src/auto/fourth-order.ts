import { type Curve, domainOf, type Mesh, type Problem, type Stepper, spansOf } from "@thetalab/core";
import { evenClock } from "../clocks.js";
import { logCoordinates } from "../coordinates.js";
import { cancellingWeights } from "../extrapolate.js";
import { evenly } from "../meshes/nesting.js";
import { momentSmoothing } from "../smoothing/moments.js";
import { compactStencil } from "../stencils/compact.js";
import { exponentialStepper } from "../steppers/exponential.js";
import { type Design, deviationsFor, type Rung } from "./design.js";
import { scalesOf } from "./scales.js";

/** Nodes times solves: about a second's work. */
const budget = 6e8;
/** The drift that one step may carry, in its own standard deviations, before the rational fit degrades. */
const driftPerStep = 1.5;
const greatestDegree = 38;

/** Cells to a unit length at each level: 2, 3, 4, 6, 8, 12, … */
const densityAt = (level: number): number => (2 + (level & 1)) * 2 ** (level >> 1);

const steppers: Stepper[] = [];
const weightsByParity: readonly (readonly number[])[][] = [[4], [4, 6]].map((orders) =>
  [2, 3].map((level) =>
    cancellingWeights(
      [2, 1, 0].slice(-orders.length - 1).map((back) => 1 / densityAt(level - back)),
      orders,
    ),
  ),
);

const largest = (curve: Curve): number =>
  typeof curve === "number"
    ? Math.abs(curve)
    : curve.values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);

/**
 * For smooth coefficients and no free boundary: an even log mesh, the compact stencil, moment smoothing and the
 * exponential stepper. What is left of the error is a series in h⁴, h⁶, …, wherever the kinks and jumps fall.
 */
export class FourthOrder implements Design {
  readonly terms = 2;
  readonly erratic = false;
  readonly doubt = undefined;
  readonly scale: number;
  private readonly mesh: Mesh;
  private readonly units: number;
  private readonly timeSteps: number;
  private readonly stepsInAll: number;
  private readonly degree: number;

  constructor(problem: Problem, tolerance: number) {
    const deviations = deviationsFor(tolerance);
    const meshes: { problem: Problem; from: number; to: number; units: number }[] = [];
    let drift = 0;
    this.scale = 1;
    this.units = 0;
    for (let term: Problem | undefined = problem; term; term = term.addend) {
      const { lower, upper } = domainOf(term, deviations);
      const from = Math.log(lower / term.spot);
      const to = Math.log(upper / term.spot);
      const scales = scalesOf(term);
      const unit = Math.min(scales.diffusion, scales.layer, 0.8, (to - from) / 6);
      const units = Math.ceil((to - from) / unit - 1e-9);
      meshes.push({ problem: term, from, to, units });
      drift = Math.max(drift, scales.drift);
      this.scale = Math.min(this.scale, unit);
      this.units += units;
    }
    this.mesh = {
      name: "auto",
      nodes(term, _frame, density) {
        const { from, to, units } =
          meshes[0].problem === term ? meshes[0] : meshes.filter((each) => each.problem === term)[0];
        return evenly(from, to, units * density);
      },
    };
    const { market, maturity } = problem;
    // Edge values grow at these rates, and a polynomial must follow them over a step.
    const growth = 4 * maturity * Math.max(largest(market.rate), largest(market.dividend));
    this.timeSteps = Math.max(1, Math.ceil(Math.max((drift / driftPerStep) ** 2, growth)));
    this.stepsInAll = this.timeSteps + (problem.events.length + market.knots.length > 0 ? spansOf(problem).length : 0);
    this.degree = Math.ceil((0.5 - Math.log10(tolerance) + (2.3 * drift) / Math.sqrt(this.timeSteps)) / 0.41);
  }

  /** The degree rises with the level, so that the error in time shows in the differences between levels. */
  rung(level: number): Rung {
    const degree = Math.min(Math.max(this.degree, 10) + level, greatestDegree);
    const density = densityAt(level);
    steppers[degree] ??= exponentialStepper(degree);
    return {
      parts: {
        coordinates: logCoordinates,
        mesh: this.mesh,
        stencil: compactStencil,
        smoothing: momentSmoothing,
        stepper: steppers[degree],
        clock: evenClock,
      },
      spaceSteps: density,
      timeSteps: this.timeSteps,
      split: 1,
      // Past a density of some hundreds, round-off is all that changes.
      cost:
        density > 256 || this.units * density > 5e5 ? 2 : (this.units * density * this.stepsInAll * degree) / budget,
    };
  }

  weights(level: number, terms: number): readonly number[] {
    return weightsByParity[terms - 1][level & 1];
  }
}
