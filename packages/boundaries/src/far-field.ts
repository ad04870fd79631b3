import {
  type Boundary,
  defineBoundary,
  discount,
  type EdgeValue,
  firstAtLeast,
  integrate,
  valueAt,
} from "@thetalab/core";

/**
 * Far from every kink the payoff is as good as straight, so it is worth its discounted value at the forward. A holder
 * who may exercise early takes the best of the likely times: the next Bermudan date, or either side of the next dividend.
 */
export const farField: Boundary = defineBoundary({
  name: "far-field",
  description: "Where the mesh ends short of a barrier: the discounted payoff at the forward",
  contribute(problem, { cashDividends, exercise, exerciseDates }) {
    const { market, maturity, payoff } = problem;
    const growth = (from: number, to: number): number =>
      Math.exp(integrate(market.rate, from, to) - integrate(market.dividend, from, to));
    function takenAt(date: number, spot: number, time: number): number {
      let forward = spot * growth(time, date);
      for (let i = cashDividends.length - 1; i >= 0 && cashDividends[i].time > time; i--) {
        if (cashDividends[i].time <= date) forward -= cashDividends[i].amount * growth(cashDividends[i].time, date);
      }
      const paid = valueAt(payoff, Math.max(forward, 0));
      return paid === 0 ? 0 : paid * discount(market, time, date);
    }
    const held: EdgeValue = (spot, time) => takenAt(maturity, spot, time);
    const best: EdgeValue = (spot, time) => {
      const drop = cashDividends.find((dividend) => dividend.time > time)?.time ?? maturity;
      const dates = exerciseDates
        ? [exerciseDates[firstAtLeast(exerciseDates, time)] ?? maturity]
        : [Math.max(drop - 1e-12 * maturity, time), drop];
      return Math.max(...[...dates, maturity].map((date) => takenAt(date, spot, time)));
    };
    const chooses = exercise === "bermudan" || (exercise === "american" && cashDividends.length > 0);
    problem.lower.far = problem.upper.far = chooses ? best : held;
  },
});
