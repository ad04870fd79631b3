import type { Stepper } from "@thetalab/core";

const diagonal = 1 / 4;
const below: readonly (readonly number[])[] = [
  [],
  [1 / 2],
  [17 / 50, -1 / 25],
  [371 / 1360, -137 / 2720, 15 / 544],
  [25 / 24, -49 / 48, 125 / 16, -85 / 12],
];
const times = below.map((row) => row.reduce((sum, entry) => sum + entry, diagonal));

/**
 * The five-stage singly diagonally implicit Runge-Kutta method of Hairer and Wanner (Solving Ordinary Differential
 * Equations II, section IV.6). Fourth order and L-stable; its last stage is the result.
 */
export const sdirk4Stepper: Stepper = {
  name: "sdirk4",
  order: 4,
  stabilityRadius: Number.POSITIVE_INFINITY,
  damps: true,
  start(operator) {
    const slopes = below.slice(1).map(() => operator.vector());
    const right = operator.vector();
    return (u, { from, dt }) => {
      for (let stage = 0; stage < below.length; stage++) {
        const row = below[stage];
        for (let j = 0; j < stage; j++) operator.combine(right, 1, j === 0 ? u : right, row[j], slopes[j]);
        const known = stage === 0 ? u : right;
        const out = stage < slopes.length ? slopes[stage] : u;
        operator.freeze(from + times[stage] * dt);
        operator.solve(out, diagonal * dt, known, from + times[stage] * dt);
        if (out !== u) operator.combine(out, 1 / diagonal, out, -1 / diagonal, known);
      }
    };
  },
};
