import { domainOf, type Mesh } from "@thetalab/core";
import { baseCells, evenly, roughSpots } from "./nesting.js";

/**
 * Nodes from `from` to `to`, even between `points` and with one on each. A point within a quarter of a base cell of an
 * earlier one is left to the smoothing, since so small a cell would ruin every step bound.
 */
export function fitTo(from: number, to: number, points: readonly number[], cells: number): number[] {
  const base = baseCells(cells);
  const width = (to - from) / base;
  const stops = [from, to];
  for (const point of points) {
    if (stops.length <= base && stops.every((stop) => Math.abs(point - stop) >= width / 4)) stops.push(point);
  }
  stops.sort((a, b) => a - b);
  const lengths = stops.slice(1).map((stop, i) => stop - stops[i]);
  const counts = lengths.map(() => 1);
  for (let left = base - counts.length; left > 0; left--) {
    let widest = 0;
    for (let i = 1; i < counts.length; i++) {
      if (lengths[i] / (counts[i] + 0.5) > lengths[widest] / (counts[widest] + 0.5)) widest = i;
    }
    counts[widest]++;
  }
  const pieces = counts.map((count, i) => evenly(stops[i], stops[i + 1], (count * cells) / base).slice(1));
  return [from].concat(...pieces);
}

/** Even between the barriers and the strike, with a node on each. */
export const fittedMesh: Mesh = {
  name: "fitted",
  nodes(problem, frame, cells) {
    const { lower, upper } = domainOf(problem);
    const points = roughSpots(problem, lower, upper).map((spot) => frame.toX(spot));
    return fitTo(frame.toX(lower), frame.toX(upper), points, cells);
  },
};
