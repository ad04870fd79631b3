import type { Reach, Results } from "@thetalab/study";
import type { Cell, Table } from "../../page/page.js";
import { isFault } from "../is-fault.js";
import type { CaseView, Entry } from "../study-view.js";
import { costText, counted, none, orderText, powerOfTen, resolutionText, scientific } from "../wording.js";

const quantities = ["price", "delta", "gamma", "max"] as const;

function reachCell(reach: Reach | undefined, measure: Results["study"]["cost"]): Cell {
  if (reach?.status === "reached") return reach[measure] === undefined ? "reached" : costText(reach, measure);
  return { text: reach?.status === "unknown" ? "?" : reach?.status === "failed" ? "failed" : none, mark: "muted" };
}

function remarkCell({ runs, failures }: Entry): Cell {
  const faults = failures.filter(isFault).length;
  if (faults > 0) return { text: `failed in ${counted(faults, "run")}`, mark: "bad", href: "#failures" };
  if (failures.some(({ kind }) => kind === "refused")) return { text: "refused", mark: "muted", href: "#failures" };
  const warned = runs.filter(({ warnings }) => warnings.length > 0).length;
  if (warned > 0) return { text: `warned in ${counted(warned, "run")}`, mark: "caution", href: "#warnings" };
  return failures.length > 0 ? { text: "finer runs skipped", mark: "muted", href: "#failures" } : "";
}

/** Each scheme's finest run, orders and costs on one case. */
export function caseTable({ info, entries }: CaseView, { study }: Results): Table {
  const rows = entries.map((entry): Cell[] => {
    const finest = entry.runs.at(-1);
    const size = finest && `${resolutionText(finest)}${finest.stepBounded ? "†" : ""}`;
    return [
      entry.scheme.name,
      ...(finest && size ? [size, scientific(finest.relativeError), costText(finest, study.cost)] : [none, none, none]),
      ...quantities.map((name) => {
        const order = entry.orders.find(({ quantity }) => quantity === name);
        return order ? `${order.erratic ? "≈" : ""}${orderText(order.observed)}` : none;
      }),
      ...study.targets.map((goal) =>
        reachCell(
          entry.reach.find(({ target }) => target === goal),
          study.cost,
        ),
      ),
      remarkCell(entry),
    ];
  });
  const cost = study.cost === "seconds" ? "Time" : "Work";
  const notes = [
    "A grid is space steps × time steps. Errors are relative. Window: the largest error of the price over the window.",
    "≈: the errors change sign or their slopes disagree, so no one order describes them. –: not reached, or not measurable.",
    entries.some(({ runs }) => runs.at(-1)?.stepBounded) &&
      "†: more time steps, to keep within the scheme's step bound.",
    entries.some(({ reach }) => reach.some(({ status }) => status === "unknown")) &&
      "?: the reference is too uncertain to tell.",
    entries.some(({ reach }) => reach.some(({ status }) => status === "failed")) &&
      "A scheme that fails on its finest grids reaches no target, whatever its coarser ones gave.",
    (study.refinement === "space" || study.refinement === "time") &&
      "Orders come from the differences between runs, which leave out the error of the size that is held fixed.",
    info.reference.kind === "fine" && "The reference is a fine grid solution, not an exact price.",
  ];
  return {
    kind: "table",
    caption: `Accuracy and cost on ${info.id}`,
    groups: [
      "",
      ...Array(3).fill("Finest run"),
      ...Array(4).fill("Observed order"),
      ...study.targets.map(() => `${cost} to reach`),
      "",
    ],
    columns: [
      "Scheme",
      "Grid",
      "Error",
      cost,
      "Price",
      "Delta",
      "Gamma",
      "Window",
      ...study.targets.map(powerOfTen),
      "Remarks",
    ],
    rows,
    note: notes.filter(Boolean).join(" "),
  };
}
