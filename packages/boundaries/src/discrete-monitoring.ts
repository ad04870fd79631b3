import { type Boundary, defineBoundary, discount, firstAtLeast, mapBranches, splice } from "@thetalab/core";
import { sides } from "./side-hit.js";

/** Turns each barrier that an earlier boundary has set into events at the monitoring dates. */
export const discreteMonitoring: Boundary = defineBoundary({
  name: "discrete-monitoring",
  description: "Barriers that count only on dates, even or not",
  contribute(problem, { monitoring: dates }) {
    if (!dates) return;
    const gap = dates.reduce((longest, date, i) => Math.max(longest, date - (i > 0 ? dates[i - 1] : 0)), 0);
    for (const side of sides) {
      const edge = problem[side];
      if (!edge.barrier) continue;
      const { far } = edge;
      const { level, value } = edge.barrier;
      edge.barrier = undefined;
      if (dates[dates.length - 1] === problem.maturity) edge.fence = { level, gap };
      edge.far = (spot, time, companion) => {
        const next = firstAtLeast(dates, time);
        const beyond = side === "lower" ? spot < level : spot > level;
        if (!beyond || next === dates.length) return far(spot, time, companion);
        const paid = value(spot, dates[next], companion);
        return paid && paid * discount(problem.market, time, dates[next]);
      };
      problem.landmarks.push(level);
      for (const time of dates) {
        problem.events.push({
          time,
          apply(after, { companion }) {
            const hit = mapBranches(companion, (other) => (spot) => value(spot, time, other));
            return side === "lower" ? splice(hit, level, after) : splice(after, level, hit);
          },
        });
      }
    }
  },
});
