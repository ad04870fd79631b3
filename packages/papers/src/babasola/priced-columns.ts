import type { Comparison, LineChart } from "../reproduction.js";

/** The call's and the put's column of one method in one table. */
export type PricedColumns = Readonly<Record<"Call" | "Put", readonly Comparison[]>>;

export const both = ({ Call, Put }: PricedColumns): Comparison[] => [...Call, ...Put];

/** A column's printed prices, ours and the true one, against the time steps. */
export function convergenceChart(title: string, column: readonly Comparison[]): LineChart {
  const curve = (name: string, price: (entry: Comparison) => number) => ({
    name,
    points: column.map((entry) => [Number(entry.row), price(entry)] as const),
  });
  return {
    kind: "lines",
    title,
    x: { title: "Time steps", log: true },
    y: { title: "Price" },
    curves: [
      curve("Printed", ({ printed }) => Number(printed)),
      curve("Ours", ({ ours }) => ours),
      { ...curve("True", ({ truth }) => truth ?? Number.NaN), isTruth: true },
    ],
  };
}
