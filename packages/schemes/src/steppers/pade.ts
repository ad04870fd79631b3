import type { Stepper } from "@thetalab/core";

const pole = { re: 0.5, im: 0.5 };
const weight = { re: 0.5, im: -0.5 };

/**
 * The (0, 2) Padé approximant 1 / (1 − z + z²/2) of the exponential, by partial fractions: one complex solve a step.
 * Second order and L-stable, and positive on the whole real axis, so no mode changes sign from step to step.
 */
export const padeStepper: Stepper = {
  name: "pade",
  order: 2,
  stabilityRadius: Number.POSITIVE_INFINITY,
  damps: true,
  start: (operator) => (u, step) => operator.conjugateStep(u, pole, weight, step.from, step.dt),
};
