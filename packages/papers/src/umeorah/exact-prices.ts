import type { TradeInput } from "@thetalab/core";
import { allAgree, compare, tally } from "../compare.js";
import { captions, comparisonTable } from "../comparison-table.js";
import type { Desk } from "../desk.js";
import type { Comparison, Section } from "../reproduction.js";
import { calmCall, exactValues, rebateCall, table2 } from "./printed.js";

/** The closed-form values of Tables 1 to 3. */
export function exactPrices(desk: Desk): Section {
  const exact = (row: string, printed: string, trade: TradeInput): Comparison =>
    compare({
      source: "Exact values",
      row,
      printed,
      ours: desk.converged(trade),
      truth: desk.truth(trade).price,
      against: "truth",
    });
  const comparisons = [
    exact("Table 1", exactValues.table1, rebateCall),
    ...table2.map(([spot, printed]) => exact(`Table 2, S = ${spot}`, printed, { ...rebateCall, spot: Number(spot) })),
    exact("Table 3", exactValues.table3, calmCall),
  ];
  return {
    title: "Tables 1–3: the exact values",
    text: [
      "Both contracts are down-and-out calls with T = 0.5 and a rebate paid at the hit. Tables 1 and 2 have K = 40, barrier 20, rebate 2.5, r = 0.04 and σ = 0.3, with S = 50 in Table 1. Table 3 has S = K = 100, barrier 60, rebate 4, r = 0.08 and σ = 0.1.",
    ],
    exhibits: [
      comparisonTable({
        title: "Exact values",
        caption: captions.exact,
        head: "Contract",
        columns: { "": comparisons },
      }),
    ],
    comparisons,
    findings: [
      {
        statement: "The exact values of Tables 1–3 are right.",
        evidence: `${tally(comparisons)} agree.`,
        confirmed: allAgree(comparisons),
      },
    ],
  };
}
