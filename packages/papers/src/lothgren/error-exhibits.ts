import { fixedCell, scientific, scientificCell } from "../numbers.js";
import type { LineChart, Table } from "../reproduction.js";
import { type Errors, isRoundOff, orderOf } from "./errors.js";

/** Runs on the same widths, by name. */
export type NamedErrors = Readonly<Record<string, Errors>>;

export function errorChart(title: string, runs: NamedErrors, quantity = "Largest error"): LineChart {
  return {
    kind: "lines",
    title,
    x: { title: "Δx", log: true },
    y: { title: quantity, log: true },
    curves: Object.entries(runs).map(([name, points]) => ({ name, points })),
    slopes: [1, 2],
  };
}

export function errorTable(title: string, head: string, runs: NamedErrors): Table {
  const all = Object.values(runs);
  return {
    kind: "table",
    title,
    caption: "The order is that between the two finest grids.",
    groups: ["", ...all[0].map(() => "Δx"), ""],
    columns: [head, ...all[0].map(([width]) => String(width)), "Order"],
    rows: Object.entries(runs).map(([name, errors]) => [
      name,
      ...errors.map((entry) =>
        isRoundOff(entry) ? { text: `(${scientific(entry[1])})`, value: entry[1] } : scientificCell(entry[1]),
      ),
      fixedCell(orderOf(errors), 2),
    ]),
    notes: all.flat().some(isRoundOff) ? ["An error in brackets is round-off, and the order leaves it out."] : [],
  };
}
