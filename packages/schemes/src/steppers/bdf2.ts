import type { Stepper } from "@thetalab/core";

/**
 * The two-step backward differentiation formula for uneven steps, started at each date by one implicit Euler step.
 * Second order and L-stable, at one solve a step.
 */
export const bdf2Stepper: Stepper = {
  name: "bdf2",
  order: 2,
  stabilityRadius: Number.POSITIVE_INFINITY,
  damps: true,
  start(operator) {
    const previous = operator.vector();
    const right = operator.vector();
    let lastStep = 0;
    return (u, { from, dt, sinceDate }) => {
      const ratio = sinceDate === 0 ? 0 : dt / lastStep;
      const memory = (ratio * ratio) / (1 + 2 * ratio);
      operator.combine(right, 1 + memory, u, -memory, previous);
      operator.combine(previous, 1, u, 0, u);
      operator.freeze(from + dt);
      operator.solve(u, (dt * (1 + ratio)) / (1 + 2 * ratio), right, from + dt);
      lastStep = dt;
    };
  },
};
