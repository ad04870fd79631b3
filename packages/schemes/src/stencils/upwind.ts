import type { Stencil } from "@thetalab/core";
import { centralRow } from "./central.js";

/** The drift by a one-sided difference toward where the spot goes. First order; no weight is ever negative. */
export const upwindStencil: Stencil = {
  name: "upwind",
  order: 1,
  weights(cell, row) {
    const drift = cell.drift.centre;
    centralRow(cell, cell.diffusion.centre, 0, row);
    const weight = Math.abs(drift) / (drift > 0 ? cell.ahead : cell.behind);
    if (drift > 0) row.upper += weight;
    else row.lower += weight;
    row.centre -= weight;
  },
};
