import type { Stencil } from "@thetalab/core";
import { centralRow } from "./central.js";

/** The weights below have a pole at a cell Péclet number of √15, and lose their stability at √12. */
const greatestPeclet = 3;

/**
 * The operator compact implicit stencil (Ciment, Leventhal and Weinberg 1978): three points and a mass matrix, exact
 * for polynomials up to degree four. Fourth order on a smooth mesh. Where drift is too strong it is central.
 */
export const compactStencil: Stencil = {
  name: "compact",
  order: 4,
  weights(cell, row, mass) {
    const { behind: g, ahead: h, diffusion: a, drift: b, decay } = cell;
    const span = g + h;
    const strongest = Math.max(Math.abs(b.lower) / a.lower, Math.abs(b.centre) / a.centre, Math.abs(b.upper) / a.upper);
    if (!(strongest * Math.max(g, h) <= greatestPeclet)) {
      centralRow(cell, a.centre, b.centre, row);
      return;
    }
    // p = (x + g)·x·(x − h) and q = x·p vanish at all three nodes, so the mass row must cancel a·p″ + b·p′, and q's.
    const pLower = a.lower * (-4 * g - 2 * h) + b.lower * g * span;
    const pCentre = a.centre * 2 * (g - h) - b.centre * g * h;
    const pUpper = a.upper * (4 * h + 2 * g) + b.upper * h * span;
    const qLower = 2 * a.lower * g * span - g * pLower;
    const qCentre = -2 * a.centre * g * h;
    const qUpper = 2 * a.upper * h * span + h * pUpper;
    const lower = pUpper * qCentre - pCentre * qUpper;
    const centre = pLower * qUpper - pUpper * qLower;
    const upper = pCentre * qLower - pLower * qCentre;
    const sum = lower + centre + upper;
    mass.lower = lower / sum;
    mass.centre = centre / sum;
    mass.upper = upper / sum;
    // The row then only has to be exact for x and x².
    const drift = mass.lower * b.lower + mass.centre * b.centre + mass.upper * b.upper;
    const diffusion =
      mass.lower * (a.lower - g * b.lower) + mass.centre * a.centre + mass.upper * (a.upper + h * b.upper);
    centralRow(cell, diffusion, drift, row);
    row.lower -= mass.lower * decay.lower;
    row.centre += (1 - mass.centre) * decay.centre;
    row.upper -= mass.upper * decay.upper;
  },
};
