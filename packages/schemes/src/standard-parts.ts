import type { Parts } from "@thetalab/core";
import { evenClock } from "./clocks.js";
import { logCoordinates } from "./coordinates.js";
import { fittedMesh } from "./meshes/fitted.js";
import { pointwise } from "./smoothing/pointwise.js";
import { centralStencil } from "./stencils/central.js";
import { rannacherStepper } from "./steppers/rannacher.js";

/** The parts of `rannacher`: log spot, a fitted mesh, central differences and even steps. Spread them and swap one. */
export const standardParts: Parts = {
  coordinates: logCoordinates,
  mesh: fittedMesh,
  stencil: centralStencil,
  smoothing: pointwise,
  stepper: rannacherStepper(),
  clock: evenClock,
};
