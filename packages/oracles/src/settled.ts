import type { Valuation } from "@thetalab/core";
import type { Contract } from "./contract.js";

/** The value of a knock-out whose spot is on or past a continuous barrier. */
export function settled({ lower, lowerRebate, upperRebate, rebateAtHit, rate, maturity }: Contract): Valuation {
  const waiting = rebateAtHit ? 0 : rate;
  const price = (lower >= 0 ? lowerRebate : upperRebate) * Math.exp(-waiting * maturity);
  return { price, delta: 0, gamma: 0, theta: waiting * price, errorEstimate: 0, warnings: [], work: 0 };
}
