import { allAgree, compare, tally } from "../compare.js";
import { captions, comparisonTable } from "../comparison-table.js";
import type { Desk } from "../desk.js";
import type { Section } from "../reproduction.js";
import { table1, table2, tradeOf, types } from "./printed.js";

/** The last rows of Tables 1 and 2. */
export function exactPrices(desk: Desk): Section {
  const comparisons = [table1, table2].flatMap((table) =>
    types.map((type, i) => {
      const trade = tradeOf(table, type);
      const place = {
        source: "Exact values",
        row: `${table.name}, ${table.contract} ${type}`,
        printed: table.exact[i],
      };
      return compare({ ...place, ours: desk.converged(trade), truth: desk.truth(trade).price, against: "truth" });
    }),
  );
  return {
    title: "Tables 1 and 2: the exact values",
    text: [
      "Calls and puts with S = 95, K = 100, r = 0.1, σ = 0.25 and T = 1. Table 1 knocks them out at 90, and Table 2 at 110.",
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
        statement: "The exact values are right.",
        evidence: `${tally(comparisons)} agree.`,
        confirmed: allAgree(comparisons),
      },
    ],
  };
}
