import type { StepLimit } from "./analysis.js";

/**
 * The step up to which `holds` is true: doubling from a fiftieth of `unit` to the first step at which it is not, then
 * bisection to six digits. `any` if it still holds at a million times `unit` and at `longest`.
 */
export function sharpLimit(holds: (step: number) => boolean, unit: number, longest: number): StepLimit {
  let good = unit / 50;
  if (!holds(good)) return 0;
  for (; holds(2 * good); good *= 2) if (good > 1e6 * unit && good > longest) return "any";
  let bad = 2 * good;
  while (bad - good > 1e-6 * good) {
    const middle = (good + bad) / 2;
    if (holds(middle)) good = middle;
    else bad = middle;
  }
  return good;
}
