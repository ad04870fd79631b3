import { defineScheme, type Scheme, type Stepper } from "@thetalab/core";
import { standardParts } from "../standard-parts.js";
import { bdf2Stepper } from "../steppers/bdf2.js";
import { padeStepper } from "../steppers/pade.js";
import { trBdf2Stepper } from "../steppers/tr-bdf2.js";

function around(stepper: Stepper, description: string): Scheme {
  return defineScheme({ ...standardParts, name: stepper.name, description, stepper });
}

/** The standard parts with the TR-BDF2 stepper. */
export const trBdf2: Scheme = around(trBdf2Stepper, "A trapezoidal stage and a BDF2 stage; L-stable");

/** The standard parts with the BDF2 stepper. */
export const bdf2: Scheme = around(bdf2Stepper, "The two-step backward differentiation formula; L-stable");

/** The standard parts with the (0, 2) Padé stepper. It refuses American exercise. */
export const pade: Scheme = around(padeStepper, "The (0, 2) Padé approximant, by one complex solve; L-stable");
