import type { Heap } from "../kernel/heap.js";
import { vectorBytes } from "../kernel/kernel.js";
import type { Triple } from "../parts.js";
import type { RowMaker, RowVisitor } from "./row-maker.js";

/** A tridiagonal matrix by node, for the solvers that do not run in the kernel. */
export interface Band {
  readonly lower: Float64Array;
  readonly centre: Float64Array;
  readonly upper: Float64Array;
}

/** Enough for a stepper that alternates between a few step sizes. */
const cachedFactors = 4;

/** A mesh's matrices in the kernel's heap, with their factorisations. */
export class System {
  readonly heap: Heap;
  readonly cells: number;
  readonly bytes: number;
  readonly matrix: number;
  readonly mass: number;
  /** False while the mass matrix is the identity. */
  compact = false;
  /** Changes whenever the matrices do. */
  version = 0;
  /** Nominal floating-point operations a node so far. */
  work = 0;
  private readonly rows: RowMaker;
  private readonly factors: { c: number; readonly address: number }[] = [];
  private used = 0;

  constructor(heap: Heap, cells: number, rows: RowMaker) {
    this.heap = heap;
    this.cells = cells;
    this.rows = rows;
    this.bytes = vectorBytes(cells);
    this.matrix = heap.reserve(3 * this.bytes);
    this.mass = heap.reserve(3 * this.bytes);
  }

  private store(address: number, first: number, last: number, { lower, centre, upper }: Triple): void {
    const { cells } = this;
    const { doubles } = this.heap;
    const half = cells >> 1;
    for (let node = first, at = (address >>> 3) + 6 * first; node <= last && node <= half; node++, at += 6) {
      doubles[at] = lower;
      doubles[at + 2] = centre;
      doubles[at + 4] = upper;
    }
    let at = (address >>> 3) + 6 * (cells - last) + 1;
    for (let node = last; node >= first && node >= cells - half; node--, at += 6) {
      doubles[at] = upper;
      doubles[at + 2] = centre;
      doubles[at + 4] = lower;
    }
  }

  private readonly storeRows: RowVisitor = (first, last, row, mass) => {
    this.store(this.matrix, first, last, row);
    this.store(this.mass, first, last, mass);
    if (mass.lower !== 0 || mass.upper !== 0 || mass.centre !== 1) this.compact = true;
  };

  /** Takes the coefficients of a time from today. */
  assemble(time: number, dt: number): void {
    this.compact = false;
    this.rows.each(time, this.storeRows, dt);
    this.used = 0;
    this.version++;
    this.work += 20;
  }

  /** The address of the factors of mass − c·matrix. */
  factorsFor(c: number): number {
    const { factors } = this;
    for (let slot = Math.min(this.used, cachedFactors) - 1; slot >= 0; slot--) {
      // Even spans differ in length by round-off.
      if (Math.abs(factors[slot].c - c) <= 1e-13 * Math.abs(c)) return factors[slot].address;
    }
    const slot = this.used++ % cachedFactors;
    if (slot === factors.length) factors.push({ c, address: this.heap.reserve(3 * this.bytes) });
    factors[slot].c = c;
    this.heap.kernel.factorise(this.cells, factors[slot].address, this.mass, c, this.matrix);
    this.work += 8;
    return factors[slot].address;
  }

  /** Copies a vector out of the heap, by node. What the kernel's floor left in the tails reads as zero. */
  unfold(vector: number, into: number[] | Float64Array): void {
    const { cells } = this;
    const { doubles } = this.heap;
    for (let node = 0, at = vector >>> 3; 2 * node <= cells; node++, at += 2) {
      into[cells - node] = Math.abs(doubles[at + 1]) < 1e-200 ? 0 : doubles[at + 1];
      into[node] = Math.abs(doubles[at]) < 1e-200 ? 0 : doubles[at];
    }
  }

  /** Copies values by node into a vector. */
  fold(vector: number, values: ArrayLike<number>): void {
    const { cells } = this;
    const { doubles } = this.heap;
    for (let node = 0, at = vector >>> 3; 2 * node <= cells; node++, at += 2) {
      doubles[at] = values[node];
      doubles[at + 1] = values[cells - node];
    }
  }

  /** Sets `band` to ofMass·mass + ofMatrix·matrix. */
  unfoldBand(band: Band, ofMass: number, ofMatrix: number): void {
    const { cells } = this;
    const { doubles } = this.heap;
    const mass = this.mass >>> 3;
    const matrix = this.matrix >>> 3;
    for (let node = 1; node < cells; node++) {
      const flip = 2 * node > cells ? 4 : 0;
      const at = flip ? 6 * (cells - node) + 1 : 6 * node;
      band.lower[node] = ofMass * doubles[mass + at + flip] + ofMatrix * doubles[matrix + at + flip];
      band.centre[node] = ofMass * doubles[mass + at + 2] + ofMatrix * doubles[matrix + at + 2];
      band.upper[node] = ofMass * doubles[mass + at + 4 - flip] + ofMatrix * doubles[matrix + at + 4 - flip];
    }
  }
}

/** A band of zeros. */
export function emptyBand(nodes: number): Band {
  return { lower: new Float64Array(nodes), centre: new Float64Array(nodes), upper: new Float64Array(nodes) };
}
