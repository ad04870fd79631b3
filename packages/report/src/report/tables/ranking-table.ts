import type { RankedScheme, Results, Standing } from "@thetalab/study";
import type { Cell, Table } from "../../page/page.js";
import { groupBy } from "../group-by.js";
import { limits } from "../limits.js";
import { medianOrder } from "../median-order.js";
import { properties } from "../properties.js";
import { costText, counted, listed, none, powerOfTen, shareText, twoDigits } from "../wording.js";
import { capped } from "./capped.js";
import { verdictCell } from "./verdict-cell.js";

function standingCells(standing: Standing, measure: Results["study"]["cost"]): Cell[] {
  const { reached, relativeCost, rank } = standing;
  const texts = [
    shareText(standing),
    costText(standing, measure),
    relativeCost === undefined ? none : `${twoDigits(relativeCost)}×`,
  ];
  return texts.map((text) => ({ text, style: rank === 1 ? "strong" : undefined, mark: reached ? undefined : "muted" }));
}

/** A scheme that does not cover a contract ranks lower for it, which says nothing of its accuracy. */
function refusalNote(ranking: readonly RankedScheme[]): string {
  const refusals = ranking.flatMap(({ scheme, targets }) => {
    const refused = Math.max(0, ...targets.map((standing) => standing.refused));
    return refused > 0 ? [`${scheme} (${counted(refused, "case")})`] : [];
  });
  return refusals.length > 0 ? `A contract that a scheme does not cover counts as missed: ${listed(refusals)}.` : "";
}

/** Explicit Euler shows second order when its steps shrink with the square of the cell. */
function boundNote(runs: Results["runs"]): string {
  const bounded = [...new Set(runs.flatMap(({ scheme, stepBounded }) => (stepBounded ? scheme : [])))];
  return bounded.length > 0 ? `Held to a step bound, so that the order is the one in space: ${listed(bounded)}.` : "";
}

/** Every scheme's cost at each target, with its orders and its two chief verdicts. */
export function rankingTable({ study, ranking, orders, checks, schemes, runs }: Results): Table {
  const [ordersOf, checksOf] = [groupBy(orders, ({ scheme }) => scheme), groupBy(checks, ({ scheme }) => scheme)];
  const judged = checks.length > 0 ? (["positivity", "maximum-principle"] as const) : [];
  const timed = study.cost === "seconds";
  const own = new Set(schemes.filter(({ plugin }) => plugin !== undefined).map(({ name }) => name));
  const rows = ranking.map((row): Cell[] => [
    row.scheme,
    String(row.rank),
    ...row.targets.flatMap((standing) => standingCells(standing, study.cost)),
    ...(["price", "gamma"] as const).map(
      (quantity) => medianOrder(row, quantity, ordersOf.get(row.scheme) ?? []) ?? none,
    ),
    ...judged.map((name) => verdictCell(checksOf.get(row.scheme)?.find(({ property }) => property === name))),
  ]);
  const table = capped(
    {
      kind: "table",
      caption: "Schemes ranked by the cases on which they reach each relative error, then by their cost",
      groups: [
        "",
        "",
        ...study.targets.flatMap((target) => Array(3).fill(`Error below ${powerOfTen(target)}`)),
        ...Array(2).fill("Observed order"),
        ...judged.map(() => ""),
      ],
      columns: [
        "Scheme",
        "Rank",
        ...study.targets.flatMap(() => ["Cases", timed ? "Time" : "Work", "Ratio"]),
        "Price",
        "Gamma",
        ...judged.map((name) => properties[name].title),
      ],
      rows,
      note: [
        "Cases: those on which the error of the price at the spot falls below the target, out of those whose reference is accurate enough to tell.",
        refusalNote(ranking),
        timed
          ? "Time: the geometric mean over the cases reached."
          : "Work: floating-point operations, as a geometric mean over the cases reached.",
        "Ratio: the same mean of the cost over that of the cheapest scheme on each case; use it to compare schemes that reach different cases.",
        "The best at each target is in bold. Orders are medians over the cases, with ≈ where half or more converge erratically.",
        boundNote(runs),
        judged.length > 0 &&
          "Verdicts come from random trials; conditional means only within the scheme's declared condition.",
        "–: not reached, or not measured.",
      ]
        .filter(Boolean)
        .join(" "),
    },
    "data/ranking.csv",
  );
  const ownBeyond = rows.filter((_, at) => at >= limits.tableRows && own.has(ranking[at].scheme));
  return { ...table, rows: [...table.rows, ...ownBeyond.slice(0, limits.chartedSchemes)] };
}
