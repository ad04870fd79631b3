import { type GridRequest, type Mesh, type Scheme, type Solution, type TradeInput, withParts } from "@thetalab/core";
import type { Desk } from "../desk.js";
import { largestSize } from "../numbers.js";

/** The call of Löthgren's section 2.1. */
export const call: TradeInput = { type: "call", spot: 10, strike: 10, rate: 0.02, vol: 0.15, maturity: 2 };

export const schemes = {
  "Crank-Nicolson": "crank-nicolson",
  "Rannacher R = 1": "rannacher:steps=1,substeps=2",
  "Rannacher R = 2": "rannacher:steps=2,substeps=2",
} as const;
export type SchemeName = keyof typeof schemes;
export const schemeNames = Object.keys(schemes) as SchemeName[];

/** The values of Δx. Each, and its double, divides both arms of `alignedRange`. */
export const widths: readonly number[] = [0.1, 0.05, 0.02, 0.01, 0.004, 0.002, 0.001];

/** The ends of a mesh, as spots. */
export type Range = readonly [number, number];

/** The paper's. The strike falls wherever the cells put it. */
export const statedRange: Range = [1e-10, 500];

/** The paper's, a little widened so that the strike is a node. */
export const alignedRange: Range = [10 * Math.exp(-25.4), 10 * Math.exp(4)];

/** A scheme on even cells, in its own coordinates, over a range. */
export function onRange(scheme: Scheme, [lower, upper]: Range): Scheme {
  const mesh: Mesh = {
    name: "fixed-range",
    nodes(_problem, frame, cells) {
      const [from, to] = [frame.toX(lower), frame.toX(upper)];
      return Array.from({ length: cells + 1 }, (_, i) => from + ((to - from) * i) / cells);
    },
  };
  return withParts(scheme, { mesh });
}

/** The whole numbers of steps nearest to Δx = `width` and Δt = λ·Δx. */
export function gridOf([lower, upper]: Range, lambda: number, width: number): GridRequest {
  return {
    spaceSteps: Math.round(Math.log(upper / lower) / width),
    timeSteps: Math.round(call.maturity / (lambda * width)),
  };
}

export function run(desk: Desk, name: SchemeName, range: Range, lambda: number, width: number): Solution {
  return desk.solve(onRange(desk.scheme(schemes[name]), range), call, gridOf(range, lambda, width));
}

/** The paper's measure: the largest error at a node with S < 100. Below S = 0.01 the call is worth under 1e-200. */
export function largestError(desk: Desk, solution: Solution, spots: readonly number[] = solution.spots): number {
  const error = (spot: number): number =>
    solution.at(spot).price - (spot < 0.01 ? 0 : desk.truth({ ...call, spot }).price);
  return largestSize(spots.filter((spot) => spot > 0 && spot < 100).map(error));
}

/** The order between the two finest of `widths`. It is negative if the error grows. */
export function finestOrder(errors: readonly number[]): number {
  const [coarse, fine] = errors.slice(-2);
  const [wide, narrow] = widths.slice(-2);
  return Math.log(coarse / fine) / Math.log(wide / narrow);
}

export const hasOrder = (errors: readonly number[], order: number): boolean =>
  Math.abs(finestOrder(errors) - order) < 0.1;
