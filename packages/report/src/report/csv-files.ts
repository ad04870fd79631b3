import type { Results, Run } from "@thetalab/study";
import { csvTable, type Field } from "../formats/csv-table.js";

type Columns<Row> = Record<string, (row: Row) => Field>;

/** Columns that are a record's own fields, under the names that they have in results.json. */
function fields<Name extends string>(...names: Name[]): Columns<{ readonly [key in Name]?: Field }> {
  return Object.fromEntries(names.map((name) => [name, (row) => row[name]]));
}

const resolution = fields("scheme", "case", "spaceSteps", "timeSteps", "tolerance", "paths");

const runColumns: Columns<Run> = {
  ...resolution,
  ...fields("stepBounded", "price", "reference", "error", "relativeError", "errorEstimate"),
  ...fields("delta", "deltaError", "gamma", "gammaError"),
  ...Object.fromEntries(
    (["price", "delta", "gamma"] as const).flatMap((quantity) => [
      [`${quantity}MaxError`, (run: Run) => run.window?.[quantity].max],
      [`${quantity}L2Error`, (run: Run) => run.window?.[quantity].l2],
    ]),
  ),
  ...fields("seconds", "work"),
  secondsSpread: (run) => run.timing?.spread,
  warnings: (run) => run.warnings.join(" | "),
};

/** All the results' figures as CSV files, by path. Nothing is capped or rounded. */
export function csvFiles({ runs, failures, orders, reach, ranking, cases, checks }: Results): [string, string][] {
  const kinds = new Map(cases.map(({ id, reference }) => [id, reference.kind]));
  const standings = ranking.flatMap(({ scheme, rank, targets }) =>
    targets.map((one) => ({ ...one, scheme, overallRank: rank })),
  );
  const tables = {
    runs: csvTable(runs, { ...runColumns, referenceKind: (run) => kinds.get(run.case) }),
    failures: csvTable(failures, { ...resolution, ...fields("kind", "reason") }),
    orders: csvTable(orders, fields("scheme", "case", "quantity", "observed", "against", "erratic")),
    reach: csvTable(reach, fields("scheme", "case", "target", "status", "seconds", "work", "best")),
    ranking: csvTable(
      standings,
      fields(
        "scheme",
        "overallRank",
        "target",
        "rank",
        "cases",
        "reached",
        "refused",
        "failed",
        "seconds",
        "work",
        "relativeCost",
      ),
    ),
    cases: csvTable(cases, {
      ...fields("id", "description"),
      reference: ({ reference }) => reference.price,
      uncertainty: ({ reference }) => reference.uncertainty.price,
      referenceKind: ({ reference }) => reference.kind,
      source: ({ reference }) => reference.source,
      trade: ({ trade }) => JSON.stringify(trade),
      warnings: ({ warnings }) => warnings.join(" | "),
    }),
    checks: csvTable(checks, {
      ...fields("scheme", "property", "verdict", "condition", "reason"),
      counterexample: ({ counterexample }) => counterexample?.message,
      replay: ({ counterexample }) => counterexample?.replay,
    }),
  };
  return Object.entries(tables).map(([name, text]) => [`data/${name}.csv`, text]);
}
