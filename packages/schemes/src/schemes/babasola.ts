import { defineScheme, type Scheme } from "@thetalab/core";
import { scaledLogCoordinates } from "../coordinates.js";
import { uniformMesh } from "../meshes/uniform.js";
import { standardParts } from "../standard-parts.js";
import { thetaStepper } from "../steppers/theta.js";

/** Babasola, Ngare and Owoloko's equation 5. It refuses a rate or volatility that is not constant. */
export const babasola: Scheme = defineScheme({
  ...standardParts,
  name: "babasola",
  description: "Crank-Nicolson on the undiscounted value, on an even mesh in ln S / σ",
  coordinates: scaledLogCoordinates,
  mesh: uniformMesh(),
  stepper: thetaStepper(0.5),
});
