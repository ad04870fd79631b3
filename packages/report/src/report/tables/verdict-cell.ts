import type { Results } from "@thetalab/study";
import type { Cell, Mark } from "../../page/page.js";
import { none } from "../wording.js";

/** The harness's finding on one property of one scheme. */
export type Check = Results["checks"][number];

type Outcome = Check["verdict"] | "untested";

const marks: Record<Outcome, Mark> = {
  holds: "good",
  conditional: "caution",
  fails: "bad",
  broken: "bad",
  untested: "muted",
};

/** The verdict, but for a failure with no counterexample, which means that nothing could be tried. */
export function outcomeOf({ verdict, counterexample }: Check): Outcome {
  return verdict === "fails" && !counterexample ? "untested" : verdict;
}

/** A verdict with its sign. */
export function verdictCell(check: Check | undefined): Cell {
  if (!check) return none;
  const text = outcomeOf(check);
  return { text, mark: marks[text], style: text === "broken" ? "strong" : undefined };
}
