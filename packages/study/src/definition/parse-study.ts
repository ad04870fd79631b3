import { InputError, limits } from "@thetalab/core";
import { checkShape } from "./check-shape.js";
import { keysOf, type Study, studySchema } from "./study-schema.js";

/** Checks the form of a study and returns it, or throws `InputError`. Its trades are checked when it runs. */
export function parseStudy(input: unknown): Study {
  checkShape(studySchema, input, "study", keysOf);
  const study = input as Study;
  for (const grid of Array.isArray(study.refinement) ? study.refinement : []) {
    if (grid.spaceSteps * grid.timeSteps <= limits.nodeSteps) continue;
    throw new InputError("a grid", grid, `keep spaceSteps × timeSteps within ${limits.nodeSteps}`);
  }
  return study;
}
