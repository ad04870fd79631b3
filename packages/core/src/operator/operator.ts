/** A handle to values on the mesh, edges included. Get one from `Operator.vector`. */
export type Vector = number & { readonly vector: unique symbol };

/** A complex number. */
export interface Complex {
  readonly re: number;
  readonly im: number;
}

/**
 * The discrete equation u′ = Lu in τ, the time to maturity, as the tuned calls that a stepper is written against.
 * L includes the stencil's mass matrix, if any. Factorisations are cached, no call allocates, and `out` may be one of
 * the inputs, except in `apply`.
 */
export interface Operator {
  /** A new vector of zeros. Call it while setting up, not inside a step. */
  vector(): Vector;
  /** out = Lu, with zeros at the edges. */
  apply(out: Vector, u: Vector): void;
  /** out = a·x + b·y. */
  combine(out: Vector, a: number, x: Vector, b: number, y: Vector): void;
  /**
   * Solves (I − cL)·out = b with the edge values of time `tau`. Under early exercise it solves the complementarity
   * problem. With c = 0 it only imposes those two, as an explicit stage must.
   */
  solve(out: Vector, c: number, b: Vector, tau: number): void;
  /** One theta step of `u` in place: what `apply`, `combine` and `solve` would do, in a single pass. */
  thetaStep(u: Vector, theta: number, from: number, dt: number): void;
  /**
   * u ← 2·Re[weight·(I − pole·dt·L)⁻¹u]: one step by a rational function with a pair of complex poles.
   * It refuses early exercise.
   */
  conjugateStep(u: Vector, pole: Complex, weight: Complex, from: number, dt: number): void;
  /**
   * out = (I − cL)⁻¹(I + cL)·v + weight·u, with `edges` as its edge values: one turn of Horner's rule in the Cayley
   * transform of L. It refuses early exercise.
   */
  cayley(out: Vector, c: number, v: Vector, weight: number, u: Vector, edges: EdgePair): void;
  /** Fills `edges` with the edge values of time `tau`. */
  edgesAt(tau: number, edges: EdgePair): void;
  /** Takes coefficients that vary in time at `tau` for the rest of this step, not at the step's middle. */
  freeze(tau: number): void;
  /** A copy of the vector's entries, from the lower edge to the upper. */
  read(u: Vector): number[];
  /** Sets the vector's entries. */
  write(u: Vector, values: readonly number[]): void;
}

/** The values at the two ends of the mesh. */
export interface EdgePair {
  lower: number;
  upper: number;
}
