import type { Results } from "@thetalab/study";
import type { Table } from "../../page/page.js";
import { costText, powerOfTen, shareText } from "../wording.js";
import { capped } from "./capped.js";

/** The ranking's costs as counted work, for a study that was ranked by time. */
export function workTable({ study, ranking }: Results): Table {
  const rows = ranking.map(({ scheme, targets }) => [
    scheme,
    ...targets.flatMap((standing) => [shareText(standing), costText(standing, "work")]),
  ]);
  const table: Table = {
    kind: "table",
    caption: "Counted work to reach each relative error, which is the same on any machine",
    groups: ["", ...study.targets.flatMap((target) => Array(2).fill(`Error below ${powerOfTen(target)}`))],
    columns: ["Scheme", ...study.targets.flatMap(() => ["Cases", "Work"])],
    rows: study.cost === "seconds" ? rows : [],
    note:
      "Work: nominal floating-point operations, as a geometric mean over the cases reached. Compare it only between " +
      "schemes that reach the same cases.",
  };
  return capped(table, "data/ranking.csv");
}
