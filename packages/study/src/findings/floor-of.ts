import type { Order } from "../results/findings.js";
import type { CaseInfo } from "../results/results.js";
import type { Run } from "../results/run.js";

/** An error this many times the round-off and the reference's uncertainty is known to a tenth. */
const clearance = 10;

/** The absolute error below which a run shows round-off, or the reference's own error, and not the scheme's. */
export function floorOf(quantity: Order["quantity"], run: Run, info: CaseInfo, notional: number): number {
  const { spaceSteps, timeSteps } = run;
  const { uncertainty } = info.reference;
  const size = Math.max(info.scale, notional / 100);
  // Each step rounds, and each solve loses in proportion to Δt/Δx², which sums to a multiple of the cells squared.
  const rounding = clearance * size * Number.EPSILON * (50 + timeSteps + spaceSteps ** 2 / 10);
  // Away from the spot, the ends of a mesh cost more than round-off does.
  if (quantity === "max") return Math.max(clearance * uncertainty.window, rounding + 1e-9 * size);
  const width = info.window ? info.window.to - info.window.from : 1;
  const power = { price: 0, delta: 1, gamma: 2 }[quantity];
  const noise = 100 * Number.EPSILON * size * (spaceSteps / width) ** power;
  return Math.max(clearance * uncertainty[quantity], rounding * (3 / width) ** power + noise);
}
