import { describeResult, type PropertyResult, propertyNames } from "@thetalab/harness";
import { plainText } from "../terminal/plain-text.js";
import { textTable } from "../terminal/text-table.js";

/** Properties side by side, within the width of a terminal. */
const mostColumns = 5;

const distinct = (names: readonly string[]): string[] => [...new Set(names)];

function overview(results: readonly PropertyResult[]): string[] {
  const properties = propertyNames.filter((name) => results.some(({ property }) => property === name));
  const tables: string[] = [];
  for (let first = 0; first < properties.length; first += mostColumns) {
    const columns = properties.slice(first, first + mostColumns);
    const rows = distinct(results.map(({ scheme }) => scheme)).map((name) => [
      name,
      ...columns.map(
        (column) => results.find(({ scheme, property }) => scheme === name && property === column)?.verdict ?? "-",
      ),
    ]);
    tables.push(textTable(["scheme", ...columns], rows));
  }
  return tables;
}

function tally(results: readonly PropertyResult[]): string {
  const counts = ["inside", "near edge", "outside", "refused"].map((title) => ({ title, align: "right" as const }));
  const rows = results.map(({ scheme, property, verdict, tried }) => [
    scheme,
    property,
    verdict,
    ...[tried.inside, tried.nearEdge, tried.outside, tried.refused].map(String),
  ]);
  return textTable(["scheme", "property", "verdict", ...counts], rows);
}

/**
 * Results for a terminal, with the verdicts last, where the eye lands. Unless `detailed`, only what needs mending gets
 * its counterexample.
 */
export function verdictsText(results: readonly PropertyResult[], detailed: boolean): string {
  const untried = ({ verdict, condition, tried }: PropertyResult): boolean =>
    verdict === "fails" && (condition !== undefined || tried.outside === 0);
  const broken = results.filter(({ verdict }) => verdict === "broken");
  const others = results.filter(
    (result) => result.verdict !== "broken" && (detailed ? result.verdict !== "holds" : untried(result)),
  );
  const details = [...others, ...broken].map(
    (result) => `${describeResult(result).split("\n").map(plainText).join("\n")}\n`,
  );
  const faulty = plainText(distinct(broken.map(({ scheme }) => scheme)).join(", "));
  const count = broken.length === 1 ? "1 claim is broken" : `${broken.length} claims are broken`;
  const hint = detailed ? "" : " For a scheme's conditions and counterexamples: thetalab check NAME";
  const summary = `${broken.length > 0 ? `${count}, by ${faulty}.` : "No claim is broken."}${hint}\n`;
  return [...details, ...(detailed ? [tally(results)] : overview(results)), summary].join("\n");
}
