import { legendre, order, toModes, toPowers } from "./gauss-rules.js";

const { nodes } = legendre;

/** A polynomial with an even number of coefficients, by rising power. Its two halves do not wait for each other. */
export function polynomial(coefficients: readonly number[], x: number): number {
  const square = x * x;
  let even = 0;
  let odd = 0;
  for (let k = coefficients.length - 2; k >= 0; k -= 2) {
    even = even * square + coefficients[k];
    odd = odd * square + coefficients[k + 1];
  }
  return even + x * odd;
}

/** A function on an interval, held as its values at the Gauss-Legendre nodes. */
export class Panel {
  readonly from: number;
  readonly to: number;
  readonly values: number[] = [];
  /** The widest panel that would hold this part of the function well enough. */
  allowed = Infinity;
  private powers: number[] | undefined;

  constructor(from: number, to: number, valueAt: (y: number) => number) {
    this.from = from;
    this.to = to;
    for (let i = 0; i < order; i++) this.values.push(valueAt((from + to) / 2 + ((to - from) / 2) * nodes[i]));
  }

  /** The polynomial through the nodes. */
  at(y: number): number {
    this.powers ??= this.expand();
    return polynomial(this.powers, (y - this.from - (this.to - y)) / (this.to - this.from));
  }

  /** The same polynomial on a shorter interval. */
  part(from: number, to: number): Panel {
    return new Panel(from, to, (y) => this.at(y));
  }

  /** The size of the polynomial's highest terms, which exceeds its error. */
  roughness(): number {
    return Math.abs(this.mode(order - 1)) + Math.abs(this.mode(order - 2));
  }

  private mode(degree: number): number {
    const { values } = this;
    const row = toModes[degree];
    // Taking out a constant keeps its rounding errors out of the higher modes.
    const base = values[order / 2];
    let sum = 0;
    for (let i = 0; i < order; i++) sum += row[i] * (values[i] - base);
    return degree === 0 ? base + sum : sum;
  }

  /** Powers are safe if reached by way of the modes, which shrink much faster than their coefficients grow. */
  private expand(): number[] {
    const powers = this.values.slice().fill(0);
    for (let degree = order - 1; degree >= 0; degree--) {
      const mode = this.mode(degree);
      const row = toPowers[degree];
      for (let power = degree; power >= 0; power -= 2) powers[power] += mode * row[power];
    }
    return powers;
  }
}
