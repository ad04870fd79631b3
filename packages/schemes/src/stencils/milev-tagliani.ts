import type { Stencil } from "@thetalab/core";
import { centralRow } from "./central.js";

/**
 * Milev and Tagliani's stencil for Crank-Nicolson: central differences, with the term rV spread over the neighbours by
 * the weight `a` at the old time level and `b` at the new. Their choice, a = b = −(r − q)² / (16σ²r), makes each
 * neighbour's weight a perfect square; it is the default, in a form that needs no division by r.
 */
export function milevTaglianiStencil({ a, b }: { readonly a?: number; readonly b?: number } = {}): Stencil {
  return {
    name: "milev-tagliani",
    order: 2,
    usesStep: a !== b,
    weights(cell, row, mass) {
      const { behind, ahead, diffusion, drift, decay } = cell;
      const squaring = drift.centre ** 2 / (32 * diffusion.centre);
      const old = a === undefined ? squaring : -decay.centre * a;
      const fresh = b === undefined ? squaring : -decay.centre * b;
      centralRow(cell, diffusion.centre + (old + fresh) * behind * ahead, drift.centre, row);
      // Round-off must not take a square below zero.
      if (Math.abs(row.lower) < 1e-14 * row.upper) row.lower = 0;
      if (Math.abs(row.upper) < 1e-14 * row.lower) row.upper = 0;
      // What the two levels do not share multiplies the change of the neighbours over the step.
      mass.lower = mass.upper = ((old - fresh) * cell.dt) / 2;
    },
  };
}
