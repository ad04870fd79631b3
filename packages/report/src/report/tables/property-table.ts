import type { Results } from "@thetalab/study";
import type { Table } from "../../page/page.js";
import { groupBy } from "../group-by.js";
import { properties } from "../properties.js";
import { capped } from "./capped.js";
import { verdictCell } from "./verdict-cell.js";

/** The verdict on each property of each scheme. */
export function propertyTable({ checks }: Results): Table {
  const checked = new Set<string>(checks.map(({ property }) => property));
  const names = Object.entries(properties).filter(([name]) => checked.has(name));
  const rows = [...groupBy(checks, ({ scheme }) => scheme)].map(([scheme, found]) => [
    scheme,
    ...names.map(([name]) => verdictCell(found.find(({ property }) => property === name))),
  ]);
  const table: Table = {
    kind: "table",
    caption: "Properties of the schemes, tested on random trades and grids",
    columns: ["Scheme", ...names.map(([, { title }]) => title)],
    rows,
    note:
      "Holds: no counterexample was found, which is not a proof. Conditional: none was found within the scheme's " +
      "declared condition, and one outside it. Fails: one was found, and the scheme claims nothing. Broken: one was " +
      "found within what the scheme claims. –: not checked, or not defined for the scheme.",
  };
  return capped(table, "data/checks.csv");
}
