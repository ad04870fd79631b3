import { InputError, limits, type PricerRequest } from "@thetalab/core";

/** The time steps of a request, checked. */
export function readSteps(request: PricerRequest | undefined): number | undefined {
  const steps = request?.timeSteps;
  if (steps === undefined || (Number.isInteger(steps) && steps >= 1 && steps <= limits.timeSteps)) return steps;
  throw new InputError("timeSteps", steps, `give a whole number from 1 up to ${limits.timeSteps}`);
}
