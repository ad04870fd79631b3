import type { Branch, Smoothing } from "@thetalab/core";
import { breaksOn, cellAround } from "./breaks.js";

/**
 * A node whose cell holds a kink or jump takes the data's mean over that cell (Kreiss, Thomée and Widlund 1970).
 * The second-order error then hardly depends on where in the cell the break falls.
 */
export const cellAverage: Smoothing = {
  name: "cell-average",
  order: 2,
  smooth(values, data, grid) {
    const { frame } = grid;
    /** By two-point Gauss-Legendre. */
    const integral = (branch: Branch, from: number, to: number): number => {
      const [middle, offset] = [(from + to) / 2, (to - from) / Math.sqrt(12)];
      return ((branch(frame.toSpot(middle - offset)) + branch(frame.toSpot(middle + offset))) * (to - from)) / 2;
    };
    let averaged = -1;
    for (const found of breaksOn(data, grid)) {
      const cell = cellAround(found, grid.nodes);
      if (!cell) continue;
      const { node, from, to } = cell;
      if (node !== averaged) values[node] = integral(found.below, from, to) / (to - from);
      values[node] += (integral(found.above, found.x, to) - integral(found.below, found.x, to)) / (to - from);
      averaged = node;
    }
  },
};
