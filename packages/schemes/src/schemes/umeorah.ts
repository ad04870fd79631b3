import { type Condition, defineFamily, defineScheme } from "@thetalab/core";
import { thetaStepper } from "../steppers/theta.js";
import { type BoundTerms, leastStep, onSpotMesh, smax } from "./spot-mesh.js";

const restricted = ({ rate, stiffness }: BoundTerms): number => 2 / (rate + 2 * stiffness);

const stepBound: Condition = { text: "Δt < 2 / (r + 2(σM)²)", maxStep: (grid) => leastStep(grid, restricted) };

const positiveSpectrum: Condition = {
  text: `σ² > |r − q| and ${stepBound.text}`,
  maxStep: (grid) => leastStep(grid, (terms) => (terms.variance > Math.abs(terms.carry) ? restricted(terms) : 0)),
};

/** σ² > |r − q| implies the first of these at every node. */
const positivity: Condition = {
  text: "the Péclet conditions 1/ΔS > |r − q| / (σ²S) and 2/Δt > (σS/ΔS)² + r",
  maxStep: (grid) => (grid.peclet < 2 ? leastStep(grid, ({ rate, stiffness }) => 2 / (rate + stiffness)) : 0),
};

const about = { name: "umeorah", description: "Crank-Nicolson on an even spot mesh, under a step restriction" };

/** Umeorah and Mashele (2019): their remedy for oscillation is the step restriction, which is kept by default. */
export const umeorah = defineFamily({
  ...about,
  parameters: { smax },
  create: (settings) =>
    defineScheme({
      ...about,
      ...onSpotMesh(settings.smax),
      stepper: thetaStepper(0.5),
      claims: { stepBound, positivity, positiveSpectrum },
    }),
});
