import { defineFamily, defineScheme } from "@thetalab/core";
import { exponentialFitStencil } from "../stencils/exponential-fit.js";
import { thetaStepper } from "../steppers/theta.js";
import { onSpotMesh, smax } from "./spot-mesh.js";

const about = {
  name: "duffy",
  description: "Exponentially fitted implicit Euler on an even spot mesh; always positive",
};

/** Duffy (2004). First order in time, and positive at any step and any volatility. */
export const duffy = defineFamily({
  ...about,
  parameters: { smax },
  create: (settings) =>
    defineScheme({ ...about, ...onSpotMesh(settings.smax), stencil: exponentialFitStencil, stepper: thetaStepper(1) }),
});
