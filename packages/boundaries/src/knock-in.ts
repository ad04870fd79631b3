import { type Boundary, defineBoundary, discount, type EdgeValue, smooth } from "@thetalab/core";
import { sideHit, sides } from "./side-hit.js";

/**
 * A European knock-in is the plain option plus a knock-out that pays the rebate less the payoff. With early exercise
 * that parity fails, so the plain option is solved alongside and gives the value at the barrier.
 */
export const knockIn: Boundary = defineBoundary({
  name: "knock-in",
  description: "Knock-in barriers, with a rebate at expiry if none is hit",
  contribute(problem, trade, build) {
    if (trade.knock !== "in" || sideHit(trade)) return;
    const { rebate } = trade;
    const { market, maturity, payoff } = problem;
    const plain = build({ ...trade, knock: "out", lower: undefined, upper: undefined, monitoring: undefined });
    const european = trade.exercise === "european";
    if (european) {
      problem.addend = plain;
      problem.payoff = {
        breaks: payoff.breaks,
        branches: payoff.branches.map((paid) => (spot) => rebate - paid(spot)),
      };
    } else {
      problem.companion = plain;
      problem.payoff = smooth(() => rebate);
      problem.landmarks.push(...payoff.breaks);
      problem.roaming = true;
    }
    const value: EdgeValue = european ? () => 0 : (spot, _time, companion) => companion(spot);
    for (const side of sides) {
      const edge = problem[side];
      const { far } = edge;
      const level = trade[side];
      edge.far = (spot, time, companion) =>
        (rebate && rebate * discount(market, time, maturity)) - (european ? far(spot, time, companion) : 0);
      if (level !== undefined) edge.barrier = { level, value };
    }
  },
});
