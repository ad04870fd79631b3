import { type Boundary, type DatedEvent, defineBoundary, type Piecewise, payoffOf, valueAt } from "@thetalab/core";
import { largerOf } from "./larger-of.js";

/** The payoff where it is worth having. A node within round-off of a digital's strike counts as in the money. */
function obstacleOf(payoff: Piecewise): (spot: number) => number {
  return (spot) => {
    const strike = payoff.breaks.find((level) => Math.abs(spot - level) <= 1e-13 * level);
    const paid = strike ? Math.max(...payoff.branches.map((branch) => branch(strike))) : valueAt(payoff, spot);
    return paid > 0 ? paid : Number.NEGATIVE_INFINITY;
  };
}

/**
 * Early exercise. An American holder may also exercise just before a knock-out or a dividend; a Bermudan one only if
 * the trade is still alive after that date's dividend and monitoring. A knock-in cannot be exercised before its hit.
 */
export const exercise: Boundary = defineBoundary({
  name: "exercise",
  description: "American and Bermudan exercise",
  contribute(problem, trade) {
    if (trade.exercise === "european" || trade.payoff === "none" || problem.companion) return;
    const payoff = payoffOf(trade);
    const chance = (time: number): DatedEvent => ({
      time,
      apply: (hold, { spots }) => largerOf(hold, payoff, spots, 1e-12 * problem.notional),
    });
    problem.roaming = true;
    if (trade.exerciseDates) {
      const dates = trade.exerciseDates.filter((time) => time < problem.maturity);
      problem.events = [...dates.map(chance), ...problem.events];
    } else {
      problem.obstacle = obstacleOf(payoff);
      const dates = new Set(problem.events.map((event) => event.time));
      problem.events = [...problem.events, ...[...dates].map(chance)];
    }
  },
});
