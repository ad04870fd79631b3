import type { Stepper } from "@thetalab/core";

/**
 * Crank-Nicolson, but the first `steps` steps after maturity and after each date are each `substeps` implicit Euler
 * steps (Rannacher 1984). Second order. Two such substeps restore the price's order, and four gamma's after a jump
 * (Giles and Carter 2006).
 */
export function rannacherStepper({ steps = 2, substeps = 2 } = {}): Stepper {
  return {
    name: "rannacher",
    order: 2,
    positivityRadius: 2,
    stabilityRadius: Number.POSITIVE_INFINITY,
    damps: steps === 0 ? false : steps * substeps >= 4 || undefined,
    start:
      (operator) =>
      (u, { from, dt, sinceRough }) => {
        if (sinceRough >= steps) operator.thetaStep(u, 0.5, from, dt);
        else for (let i = 1; i <= substeps; i++) operator.solve(u, dt / substeps, u, from + (i * dt) / substeps);
      },
  };
}
