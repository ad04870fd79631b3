import { firstAtLeast } from "../market/curve.js";

/** A value with its first two derivatives. */
export interface Jet {
  value: number;
  slope: number;
  bend: number;
}

const differences = new Float64Array(16);

/** The cell that holds x, or the nearest one. */
export function cellOf(nodes: readonly number[], x: number): number {
  return Math.min(Math.max(firstAtLeast(nodes, x) - 1, 0), nodes.length - 2);
}

/** Sets `jet` from the polynomial through the `points` nodes around x that lie from `first` to `last`. */
export function interpolate(
  jet: Jet,
  nodes: readonly number[],
  values: readonly number[],
  x: number,
  points: number,
  first = 0,
  last: number = nodes.length - 1,
): Jet {
  const count = Math.min(points, last - first + 1);
  const start = Math.min(Math.max(cellOf(nodes, x) + 1 - (count >> 1), first), last + 1 - count);
  for (let i = 0; i < count; i++) differences[i] = values[start + i];
  for (let order = 1; order < count; order++) {
    for (let i = count - 1; i >= order; i--) {
      differences[i] = (differences[i] - differences[i - 1]) / (nodes[start + i] - nodes[start + i - order]);
    }
  }
  let value = differences[count - 1];
  let slope = 0;
  let bend = 0;
  for (let i = count - 2; i >= 0; i--) {
    const offset = x - nodes[start + i];
    bend = bend * offset + 2 * slope;
    slope = slope * offset + value;
    value = value * offset + differences[i];
  }
  jet.value = value;
  jet.slope = slope;
  jet.bend = bend;
  return jet;
}
