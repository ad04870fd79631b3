import type { Order } from "../results/findings.js";
import type { CaseInfo } from "../results/results.js";
import type { Run } from "../results/run.js";
import { fitDifferences, fitErrors, type Point } from "./fit-order.js";
import { floorOf } from "./floor-of.js";

/** A run, with the price's errors across the window if one size was held fixed. */
export interface Observation {
  readonly run: Run;
  readonly errors?: readonly number[];
}

/** The finest runs over which one count rises while no other falls, and whether another is held fixed. */
function refined(all: readonly Observation[]): { against: Order["against"]; fixed: boolean; runs: Observation[] } {
  const [before, last] = all.slice(-2).map(({ run }) => run);
  const against = last.paths ? "paths" : last.spaceSteps === before.spaceSteps ? "timeSteps" : "spaceSteps";
  const other = against === "spaceSteps" ? "timeSteps" : "spaceSteps";
  const fixed = against !== "paths" && last[other] > 0 && last[other] === before[other];
  const follows = (coarse: Run, fine: Run): boolean =>
    (fine[against] ?? 0) > (coarse[against] ?? 0) &&
    (fixed || last[other] === 0 ? fine[other] === coarse[other] : fine[other] > coarse[other]);
  const start = all.findLastIndex(({ run }, i) => i === 0 || !follows(all[i - 1].run, run));
  return { against, fixed, runs: all.slice(start) };
}

/** The orders that one scheme's runs on one case show. The runs go from coarse to fine. */
export function observeOrders(all: readonly Observation[], info: CaseInfo, notional: number): Order[] {
  if (all.length < 2) return [];
  const { against, fixed, runs } = refined(all);
  // One simulation's error is a random draw. What falls at an order is its standard error, known for the price alone.
  const quantities: readonly Order["quantity"][] = against === "paths" ? ["price"] : ["price", "delta", "gamma", "max"];
  return quantities.flatMap((quantity): Order[] => {
    const points = runs.flatMap(({ run, errors }): Point[] => {
      const atSpot = { price: run.error, delta: run.deltaError, gamma: run.gammaError };
      if (against === "paths") atSpot.price = run.errorEstimate ?? run.error;
      const error = quantity !== "max" ? [atSpot[quantity]] : fixed ? errors : run.window && [run.window.price.max];
      return error ? [{ count: run[against] ?? 0, error, floor: floorOf(quantity, run, info, notional) }] : [];
    });
    const fit = fixed ? fitDifferences(points) : fitErrors(points);
    return fit ? [{ scheme: runs[0].run.scheme, case: info.id, quantity, against, ...fit }] : [];
  });
}
