import type { Complex } from "./operator.js";
import { type Band, emptyBand, type System } from "./system.js";

/** Solves (mass − c·matrix)·w = right for a complex c, by the Thomas algorithm. */
export class ComplexSolver {
  /** The solution. Its ends are set before `solve`. */
  readonly re: Float64Array;
  readonly im: Float64Array;
  private readonly system: System;
  /** Once factorised: the multipliers of the sweep up, the inverse pivots, and the multipliers of the sweep down. */
  private readonly real: Band;
  private readonly imaginary: Band;
  private readonly right: Float64Array;
  private cRe = Number.NaN;
  private cIm = Number.NaN;
  private version = -1;

  constructor(system: System) {
    const nodes = system.cells + 1;
    this.system = system;
    this.re = new Float64Array(nodes);
    this.im = new Float64Array(nodes);
    this.right = new Float64Array(nodes);
    this.real = emptyBand(nodes);
    this.imaginary = emptyBand(nodes);
  }

  private factorise(): void {
    const { real, imaginary, system } = this;
    system.unfoldBand(real, 1, -this.cRe);
    system.unfoldBand(imaginary, 0, -this.cIm);
    const scale = (a: Float64Array, b: Float64Array, i: number): void => {
      const re = -(a[i] * real.centre[i] - b[i] * imaginary.centre[i]);
      b[i] = -(a[i] * imaginary.centre[i] + b[i] * real.centre[i]);
      a[i] = re;
    };
    for (let i = 1; i < system.cells; i++) {
      const re = real.centre[i] + real.lower[i] * real.upper[i - 1] - imaginary.lower[i] * imaginary.upper[i - 1];
      const im = imaginary.centre[i] + real.lower[i] * imaginary.upper[i - 1] + imaginary.lower[i] * real.upper[i - 1];
      real.centre[i] = re / (re * re + im * im);
      imaginary.centre[i] = -im / (re * re + im * im);
      scale(real.lower, imaginary.lower, i);
      scale(real.upper, imaginary.upper, i);
    }
    system.work += 32;
  }

  /** Solves with c = pole·dt, and sets `out` to 2·Re[weight·w]. */
  solve(out: number, pole: Complex, dt: number, weight: Complex, rightVector: number): void {
    const { re, im, real, imaginary, right, system } = this;
    if (pole.re * dt !== this.cRe || pole.im * dt !== this.cIm || system.version !== this.version) {
      this.cRe = pole.re * dt;
      this.cIm = pole.im * dt;
      this.version = system.version;
      this.factorise();
    }
    system.unfold(rightVector, right);
    for (let i = 1; i < system.cells; i++) {
      re[i] = 1e-250 + real.centre[i] * right[i] + (real.lower[i] * re[i - 1] - imaginary.lower[i] * im[i - 1]);
      im[i] = imaginary.centre[i] * right[i] + (real.lower[i] * im[i - 1] + imaginary.lower[i] * re[i - 1]);
    }
    for (let i = system.cells - 1; i > 0; i--) {
      re[i] += real.upper[i] * re[i + 1] - imaginary.upper[i] * im[i + 1];
      im[i] += real.upper[i] * im[i + 1] + imaginary.upper[i] * re[i + 1];
    }
    for (let i = 0; i <= system.cells; i++) right[i] = 2 * (weight.re * re[i] - weight.im * im[i]);
    system.fold(out, right);
    system.work += 22;
  }
}
