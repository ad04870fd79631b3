import type { Stepper } from "@thetalab/core";

/** With this share of the step for the first stage, both stages solve with one matrix. */
const share = 2 - Math.SQRT2;
const weight = 1 / (share * (2 - share));

/**
 * A trapezoidal stage and a BDF2 stage (Bank and others 1985). Second order and L-stable; positive up to 1 + √2 times
 * the explicit limit (Ferracina and Spijker 2008).
 */
export const trBdf2Stepper: Stepper = {
  name: "tr-bdf2",
  order: 2,
  positivityRadius: 1 + Math.SQRT2,
  stabilityRadius: Number.POSITIVE_INFINITY,
  damps: true,
  start(operator) {
    const stage = operator.vector();
    return (u, { from, dt }) => {
      operator.combine(stage, 1, u, 0, u);
      operator.thetaStep(stage, 0.5, from, share * dt);
      operator.combine(u, weight, stage, 1 - weight, u);
      operator.solve(u, 0.5 * (share * dt), u, from + dt);
    };
  },
};
