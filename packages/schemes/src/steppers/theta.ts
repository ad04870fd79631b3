import { InputError, type Stepper } from "@thetalab/core";

/** The theta method: explicit Euler at 0, Crank-Nicolson at ½, implicit Euler at 1. A-stable from ½ up. */
export function thetaStepper(theta: number): Stepper {
  if (!(theta >= 0 && theta <= 1)) throw new InputError("theta", theta, "give a number from 0 to 1");
  return {
    name: theta === 0 ? "explicit" : theta === 1 ? "implicit" : theta === 0.5 ? "crank-nicolson" : `theta ${theta}`,
    order: theta === 0.5 ? 2 : 1,
    positivityRadius: 1 / (1 - theta),
    stabilityRadius: 1 / Math.max(1 - 2 * theta, 0),
    damps: theta >= 0.75 ? true : theta === 0.5 ? false : undefined,
    start: (operator) => (u, step) => operator.thetaStep(u, theta, step.from, step.dt),
  };
}
