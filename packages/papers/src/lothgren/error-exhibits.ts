import { fixedCell, scientificCell } from "../numbers.js";
import type { LineChart, Table } from "../reproduction.js";
import { finestOrder, widths } from "./runs.js";

/** Named lists of errors, one error for each of `widths`. */
export type Errors = Readonly<Record<string, readonly number[]>>;

export function errorChart(title: string, errors: Errors, quantity = "Largest error"): LineChart {
  return {
    kind: "lines",
    title,
    x: { title: "Δx", log: true },
    y: { title: quantity, log: true },
    curves: Object.entries(errors).map(([name, each]) => ({
      name,
      points: each.map((error, i) => [widths[i], error]),
    })),
  };
}

export function errorTable(title: string, head: string, errors: Errors): Table {
  return {
    kind: "table",
    title,
    caption: "The order is that between the two finest grids.",
    columns: [head, ...widths.map((width, i) => (i === 0 ? `Δx = ${width}` : String(width))), "Order"],
    rows: Object.entries(errors).map(([name, each]) => [
      name,
      ...each.map(scientificCell),
      fixedCell(finestOrder(each), 2),
    ]),
  };
}
