import { defineScheme, type Scheme } from "@thetalab/core";
import { uniformMesh } from "../meshes/uniform.js";
import { momentSmoothing } from "../smoothing/moments.js";
import { standardParts } from "../standard-parts.js";
import { compactStencil } from "../stencils/compact.js";
import { sdirk4Stepper } from "../steppers/sdirk4.js";

/** Fourth order in space and time, kinks and jumps included. The stencil alone would fall to second order on them. */
export const compact: Scheme = defineScheme({
  ...standardParts,
  name: "compact",
  description: "A compact stencil, moment smoothing and an L-stable Runge-Kutta stepper; fourth order",
  mesh: uniformMesh(),
  stencil: compactStencil,
  smoothing: momentSmoothing,
  stepper: sdirk4Stepper,
});
