import type { Results } from "@thetalab/study";
import type { Cell, Mark } from "../../page/page.js";
import { none } from "../wording.js";

/** The harness's finding on one property of one scheme. */
export type Check = Results["checks"][number];

const marks: Record<Check["verdict"], Mark> = { holds: "good", conditional: "caution", fails: "bad", broken: "bad" };

/** A verdict. A failure with no counterexample means that nothing could be tried, and is worded so. */
export function verdictCell(check: Check | undefined): Cell {
  if (!check) return none;
  if (check.verdict === "fails" && !check.counterexample) return { text: "untested", mark: "muted" };
  return { text: check.verdict, mark: marks[check.verdict], style: check.verdict === "broken" ? "strong" : undefined };
}
