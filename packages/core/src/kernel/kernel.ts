/**
 * The inner loops, on a heap of doubles addressed in bytes.
 *
 * A vector is folded: pair p holds node p and node `cells` − p, so that one pass eliminates from both ends at once.
 * One spare pair follows. A matrix holds three pairs for each of a vector's: the weights of the outer neighbour, of the
 * node and of the inner neighbour. Factors take the room of three vectors.
 */
export interface Kernel {
  readonly memory: { readonly buffer: ArrayBuffer; grow(pages: number): unknown };
  /** out = matrix·u, with zeros at the edges. */
  apply(cells: number, matrix: number, out: number, u: number): void;
  /** out = a·x + b·y. */
  combine(cells: number, out: number, a: number, x: number, b: number, y: number): void;
  /** Factorises mass − c·matrix. */
  factorise(cells: number, factors: number, mass: number, c: number, matrix: number): void;
  /**
   * out = alpha·w + beta·b + gamma·extra, where w solves the factorised system for mass·b, or for b if `mass` is 0.
   * `lower` and `upper` are the edges of `out`. Without a third term, pass `b` as `extra` and 0 as `gamma`.
   */
  solve(
    cells: number,
    factors: number,
    mass: number,
    scratch: number,
    out: number,
    alpha: number,
    beta: number,
    b: number,
    gamma: number,
    extra: number,
    lower: number,
    upper: number,
  ): void;
  /**
   * out = ofRe·Re w + ofIm·Im w, where w solves a complex system for the real b. A complex pair is a pair of real parts
   * and then one of imaginary parts. `scratch` is a complex vector that starts with w's edges. `factors` holds three
   * complex pairs for each of a vector's: the inverse pivot and the multipliers of the sweeps in and out; after the last
   * comes the inverse pivot of their meeting.
   */
  solveComplex(
    cells: number,
    factors: number,
    scratch: number,
    out: number,
    b: number,
    ofRe: number,
    ofIm: number,
  ): void;
}

/** Added in each sweep, so that values decaying in the far tails never become subnormal, which is slow. */
export const tailFloor = 1e-250;

/** The unit in which a kernel's memory grows. */
export const pageBytes = 65_536;

/** The bytes that a vector takes. */
export function vectorBytes(cells: number): number {
  return ((cells >> 1) + 2) * 16;
}
