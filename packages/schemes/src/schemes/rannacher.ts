import { defineFamily, defineScheme } from "@thetalab/core";
import { standardParts } from "../standard-parts.js";
import { rannacherStepper } from "../steppers/rannacher.js";

const about = { name: "rannacher", description: "Crank-Nicolson with implicit steps after maturity and each date" };

/** Rannacher's damped start. Löthgren's R is `steps`; the quarter-step start is `steps: 1, substeps: 4`. */
export const rannacher = defineFamily({
  ...about,
  parameters: {
    steps: { description: "Steps that are damped", default: 2, min: 0, max: 1000, integer: true },
    substeps: { description: "Implicit Euler steps in each of those", default: 2, min: 1, max: 64, integer: true },
  },
  create: (settings) => defineScheme({ ...about, ...standardParts, stepper: rannacherStepper(settings) }),
});
