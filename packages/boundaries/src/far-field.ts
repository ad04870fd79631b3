import { type Boundary, defineBoundary, discount, type EdgeValue, integrate, valueAt } from "@thetalab/core";

/** Far from every kink the payoff is as good as straight, so it is worth its discounted value at the forward. */
export const farField: Boundary = defineBoundary({
  name: "far-field",
  description: "Where the mesh ends short of a barrier: the discounted payoff at the forward",
  contribute(problem, { cashDividends }) {
    const { market, maturity, payoff } = problem;
    const growth = (from: number, to: number): number =>
      Math.exp(integrate(market.rate, from, to) - integrate(market.dividend, from, to));
    const far: EdgeValue = (spot, time) => {
      let forward = spot * growth(time, maturity);
      for (let i = cashDividends.length - 1; i >= 0 && cashDividends[i].time > time; i--) {
        forward -= cashDividends[i].amount * growth(cashDividends[i].time, maturity);
      }
      const paid = valueAt(payoff, Math.max(forward, 0));
      return paid === 0 ? 0 : paid * discount(market, time, maturity);
    };
    problem.lower.far = far;
    problem.upper.far = far;
  },
});
