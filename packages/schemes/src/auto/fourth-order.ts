import {
  type Curve,
  domainOf,
  type Mesh,
  type Parts,
  type Problem,
  type Quote,
  type Solution,
  type Stepper,
} from "@thetalab/core";
import { evenClock } from "../clocks.js";
import { logCoordinates } from "../coordinates.js";
import { cancellingWeights, Extrapolation, weigh } from "../extrapolate.js";
import { evenly } from "../meshes/nesting.js";
import { momentSmoothing } from "../smoothing/moments.js";
import { compactStencil } from "../stencils/compact.js";
import { exponentialStepper } from "../steppers/exponential.js";
import { type Design, deviationsFor, type Estimate, type Rung } from "./design.js";
import { scalesOf, squeezeDoubt } from "./scales.js";

/** Nodes times solves: about a second's work. */
const budget = 6e8;
/** The drift that one step may carry, in its own standard deviations, before the rational fit degrades. */
const driftPerStep = 1.5;
/** Past this degree round-off outweighs the fit's error. */
const greatestDegree = 38;

/** Cells to a unit length at each place of the ladder: 2, 3, 4, 6, 8, 12, … */
const densityAt = (place: number): number => (2 + (place & 1)) << (place >> 1);

/** Weights for a last run at an even place and at an odd one; they repeat from there. */
function weightsFor(orders: readonly number[]): number[][] {
  const backs = [2, 1, 0].slice(-orders.length - 1);
  return [2, 3].map((place) =>
    cancellingWeights(
      backs.map((back) => 1 / densityAt(place - back)),
      orders,
    ),
  );
}

const oneTerm = weightsFor([4]);
const twoTerms = weightsFor([4, 6]);
const steppers: Stepper[] = [];

const largest = (curve: Curve): number =>
  typeof curve === "number"
    ? Math.abs(curve)
    : curve.values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);

/**
 * How far apart two results are within `length` of today's spot. An error is a wave in the spot, and the spot may sit
 * at one of its zeros by chance; the slope and curvature then still show its height.
 */
function gap(a: Quote, b: Quote, length: number): number {
  const value = a.price - b.price;
  const slope = length * (a.delta - b.delta);
  const bend = length * length * (a.gamma - b.gamma);
  return Math.sqrt(value * value + slope * slope + bend * bend);
}

/** The even mesh of one term of a sum: `units` lengths over which its solution changes little. */
interface Extent {
  readonly problem: Problem;
  readonly from: number;
  readonly to: number;
  readonly units: number;
}

/**
 * For smooth coefficients and no free boundary: an even log mesh, the compact stencil, moment smoothing and the
 * exponential stepper. What is left of the error is a series in h⁴, h⁶, …, wherever the kinks and jumps fall.
 */
export class FourthOrder implements Design, Mesh {
  readonly name = "auto";
  readonly leastRuns = 3;
  readonly doubt: string | undefined;
  private readonly extents: Extent[] = [];
  private readonly parts: Parts;
  private readonly timeSteps: number;
  private readonly first: number;
  /** The shortest unit, in spots at today's. */
  private readonly unit: number;
  /** What the ends of the mesh and the stepper may cost. No difference between rungs shows it. */
  private readonly unseen: number;
  private readonly costOfDensity: number;

  constructor(problem: Problem, tolerance: number) {
    // The tolerance at its floor, where the price is a thousandth of the notional or less.
    const least = tolerance / 1000;
    const deviations = deviationsFor(least);
    let drift = 0;
    let shortest = 1;
    let units = 0;
    let spans = 1;
    for (let term: Problem | undefined = problem; term; term = term.addend) {
      const { lower, upper } = domainOf(term, deviations);
      const from = Math.log(lower / term.spot);
      const to = Math.log(upper / term.spot);
      const scales = scalesOf(term);
      const unit = Math.min(scales.diffusion, scales.layer, 0.8, (to - from) / 6);
      const count = Math.ceil((to - from) / unit - 1e-9);
      this.extents.push({ problem: term, from, to, units: count });
      drift = Math.max(drift, scales.drift);
      shortest = Math.min(shortest, unit);
      spans = Math.max(spans, scales.spans);
      units += count;
    }
    this.doubt = squeezeDoubt(problem);
    const { market, maturity } = problem;
    // Edge values grow at these rates, and a polynomial must follow them over a step.
    const growth = 4 * maturity * Math.max(largest(market.rate), largest(market.dividend));
    this.timeSteps = Math.max(1, Math.ceil(Math.max((drift * drift) / (driftPerStep * driftPerStep), growth)));
    // The fit gains 0.41 digits a degree, and loses 2.3 for each deviation of drift in a step.
    const digits = 1.2 - Math.log10(least) + (2.3 * drift) / Math.sqrt(this.timeSteps);
    const degree = Math.min(Math.ceil(digits / 0.41), greatestDegree);
    steppers[degree] ??= exponentialStepper(degree);
    this.parts = {
      coordinates: logCoordinates,
      mesh: this,
      stencil: compactStencil,
      smoothing: momentSmoothing,
      stepper: steppers[degree],
      clock: evenClock,
    };
    // At two cells to a unit, kinks and the interpolation leave errors near 1e-6 that no series describes.
    this.first = tolerance < 3e-5 ? 1 : 0;
    this.unit = shortest * problem.spot;
    this.unseen = Math.max(0.2 * least, 1e-14 * (this.timeSteps + spans)) * problem.notional;
    this.costOfDensity = Math.max((units * (this.timeSteps + spans) * degree) / budget, units / 5e5, 1 / 256);
  }

  /** As a mesh it takes a density for its count of cells, so that each term of a sum gets the cells it needs. */
  nodes(problem: Problem, _frame: unknown, density: number): number[] {
    let term = 0;
    while (this.extents[term].problem !== problem) term++;
    const { from, to, units } = this.extents[term];
    return evenly(from, to, units * density);
  }

  rung(level: number): Rung {
    return { parts: this.parts, spaceSteps: densityAt(this.first + level), timeSteps: this.timeSteps, split: 1 };
  }

  cost(level: number): number {
    return this.costOfDensity * densityAt(this.first + level);
  }

  /** Twice the h⁶ term bounds those after it. Should it vanish by chance, a share of the h⁴ term stands in. */
  combine(runs: readonly Solution[]): Estimate {
    const place = this.first + runs.length - 1;
    const best = new Extrapolation(runs.slice(-3), twoTerms[place & 1]);
    const cell = 1 / densityAt(place);
    const length = 1.5 * cell * this.unit;
    const lesser = weigh(runs.slice(-2), oneTerm[place & 1]);
    const error =
      2 * gap(best, lesser, length) +
      cell * cell * cell * cell * gap(best, runs[runs.length - 1], length) +
      this.unseen;
    return { best, error };
  }
}
