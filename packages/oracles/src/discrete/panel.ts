import { highestModes, legendre, order } from "./gauss-rules.js";

const { nodes, weights } = legendre;
const barycentric = nodes.map((x, i) => (-1) ** i * Math.sqrt((1 - x * x) * weights[i]));

/** A function on an interval, held as its values at the Gauss-Legendre nodes. */
export class Panel {
  readonly from: number;
  readonly to: number;
  readonly values: number[] = [];
  /** The widest panel that would hold this part of the function well enough. */
  allowed = Infinity;

  constructor(from: number, to: number, valueAt: (y: number) => number) {
    this.from = from;
    this.to = to;
    for (let i = 0; i < order; i++) this.values.push(valueAt((from + to) / 2 + ((to - from) / 2) * nodes[i]));
  }

  /** The polynomial through the nodes. */
  at(y: number): number {
    const { from, to, values } = this;
    const x = (y - from - (to - y)) / (to - from);
    let above = 0;
    let below = 0;
    for (let i = 0; i < order; i++) {
      if (x === nodes[i]) return values[i];
      const weight = barycentric[i] / (x - nodes[i]);
      above += weight * values[i];
      below += weight;
    }
    return above / below;
  }

  /** The size of the polynomial's highest terms, which exceeds its error. */
  roughness(): number {
    let total = 0;
    for (const mode of highestModes) {
      let sum = 0;
      for (let i = 0; i < order; i++) sum += mode[i] * this.values[i];
      total += Math.abs(sum);
    }
    return total;
  }
}
