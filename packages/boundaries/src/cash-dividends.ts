import { type Boundary, defineBoundary } from "@thetalab/core";

/**
 * The spot drops by each amount, though not below zero: V(S, t−) = V(S − D, t+). A drop through a continuous barrier
 * is a hit. On a monitoring or exercise date the drop comes first.
 */
export const cashDividends: Boundary = defineBoundary({
  name: "cash-dividends",
  description: "Drops of the spot by fixed amounts on dates",
  contribute(problem, trade) {
    for (const { time, amount } of trade.cashDividends) {
      problem.roaming = true;
      problem.drop += amount;
      problem.events.push({
        time,
        apply: ({ breaks, branches }) => ({
          breaks: breaks.map((spot) => spot + amount),
          branches: branches.map((after) => (spot) => after(Math.max(spot - amount, 0))),
        }),
      });
    }
  },
});
