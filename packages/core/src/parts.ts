import type { Operator, Vector } from "./operator/operator.js";
import type { Piecewise } from "./problem/piecewise.js";
import type { Problem } from "./problem/problem.js";

/** A change of variables x(spot), with value = u·exp(tilt·x + growth·τ) for the unknown u. */
export interface Frame {
  toX(spot: number): number;
  toSpot(x: number): number;
  /** dx/dS. */
  slope(spot: number): number;
  /** d²x/dS². */
  bend(spot: number): number;
  /** True if x is a multiple of ln S, so that the coefficients are the same at every node. */
  readonly logarithmic: boolean;
  readonly tilt: number;
  readonly growth: number;
}

/** The variables in which the equation is solved. */
export interface Coordinates {
  readonly name: string;
  /** True if its frames have a tilt. The maximum principle then holds only up to the truncation error. */
  readonly tilted?: boolean;
  /** Throws `UnsupportedError` for a problem that the transform does not fit. */
  frame(problem: Problem): Frame;
}

/** Where the nodes lie. */
export interface Mesh {
  readonly name: string;
  /** `cells` + 1 rising values of x. An end lies on its barrier, if any, or short of one that is out of reach. */
  nodes(problem: Problem, frame: Frame, cells: number): number[];
}

/** One quantity at a node and at its two neighbours. */
export interface Triple {
  lower: number;
  centre: number;
  upper: number;
}

/** An interior node of u′ = diffusion·u_xx + drift·u_x − decay·u. */
export interface Cell {
  /** Distance to the node below. */
  behind: number;
  /** Distance to the node above. */
  ahead: number;
  /** The time step, for a stencil that `usesStep`; 0 outside a step. */
  dt: number;
  readonly diffusion: Triple;
  readonly drift: Triple;
  readonly decay: Triple;
}

/** The three-point form of the space derivatives. */
export interface Stencil {
  readonly name: string;
  readonly order: number;
  /** True if the weights depend on the time step, so that they are made anew when it changes. */
  readonly usesStep?: boolean;
  /** Sets `row` and, for a compact stencil, `mass`, which starts as (0, 1, 0): mass·u′ = row·u. */
  weights(cell: Readonly<Cell>, row: Triple, mass: Triple): void;
}

/** How data with kinks and jumps become values at the nodes. */
export interface Smoothing {
  readonly name: string;
  /** The highest order in space that it keeps. */
  readonly order: number;
  /** True if it can leave the range of the data, so that no scheme with it is positive. */
  readonly overshoots?: boolean;
  /** Corrects `values` around the data's breaks. They hold the data at the nodes, taken from above on a break. */
  smooth(values: number[], data: Piecewise, grid: NodeGrid): void;
}

/** A mesh laid out for one problem. */
export interface NodeGrid {
  readonly frame: Frame;
  readonly nodes: readonly number[];
  readonly spots: readonly number[];
}

/** One step in τ, the time to maturity. */
export interface Step {
  readonly from: number;
  readonly dt: number;
  /** Steps since the data were last rough: 0 at maturity and straight after each date. */
  readonly sinceRough: number;
  /** Steps since then or since a knot of the coefficients. A stepper with a memory restarts when this is 0. */
  readonly sinceDate: number;
}

/** The rule that advances the values in time. */
export interface Stepper {
  readonly name: string;
  readonly order: number;
  /**
   * The stepper keeps positivity up to this multiple of the explicit Euler limit: its radius of absolute monotonicity.
   * Leave it out to claim nothing.
   */
  readonly positivityRadius?: number;
  /** It is stable up to this multiple of that limit; Infinity if A-stable. Leave it out to claim nothing. */
  readonly stabilityRadius?: number;
  /**
   * True if it damps rough data, so that it keeps its order in gamma however large the step is against the cell.
   * False if it rings as Crank-Nicolson does, which brings a warning on such grids.
   */
  readonly damps?: boolean;
  /** Sets up one run and returns the function that advances `u` in place. */
  start(operator: Operator): (u: Vector, step: Step) => void;
}

/** Where the time levels lie between two dates. */
export interface Clock {
  readonly name: string;
  /** Maps even fractions of the way from the later date, 0 to 1, to the fractions used. Even if left out. */
  warp?(fraction: number): number;
}

/** The parts of a grid scheme, each of which can be swapped alone. */
export interface Parts {
  readonly coordinates: Coordinates;
  readonly mesh: Mesh;
  readonly stencil: Stencil;
  readonly smoothing: Smoothing;
  readonly stepper: Stepper;
  readonly clock: Clock;
}
