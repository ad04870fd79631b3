import type { RankedScheme, Results, Standing } from "@thetalab/study";
import { plainText } from "../terminal/plain-text.js";
import { type Column, textTable } from "../terminal/text-table.js";

const right = (title: string): Column => ({ title, align: "right" });
const twoDigits = (value: number): string => String(Number(value.toPrecision(2)));
const orderText = (order: number | undefined): string => order?.toFixed(2).replace(/^-(0\.00)$/, "$1") ?? "-";

function costText({ seconds, work }: Standing, cost: "seconds" | "work"): string {
  if (cost === "work") return work ? work.toExponential(1).replace("+", "") : "";
  return !seconds ? "" : seconds < 0.995 ? `${twoDigits(1000 * seconds)} ms` : `${twoDigits(seconds)} s`;
}

/** With one case the cost itself can be compared; with several, only the cost relative to the cheapest. */
function standingText(standing: Standing, { study, cases }: Results): string {
  const { reached, relativeCost } = standing;
  if (reached === 0)
    return standing.failed > 0 ? "failed" : standing.refused === standing.cases && standing.cases > 0 ? "refused" : "-";
  if (cases.length === 1) return costText(standing, study.cost) || "reached";
  const relative =
    relativeCost === undefined ? "" : `${relativeCost < 10 ? relativeCost.toFixed(1) : twoDigits(relativeCost)}x `;
  return relative + `${reached}/${standing.cases}`.padStart(2 * String(standing.cases).length + 1);
}

function legend({ study, cases, runs }: Results): string {
  const cost = study.cost === "seconds" ? "time" : "work";
  const targets =
    cases.length === 1
      ? `the ${cost} to reach it`
      : `the ${cost} to reach it, as a multiple of each case's best, and the cases reached`;
  const bounded = [...new Set(runs.flatMap(({ scheme, stepBounded }) => (stepBounded ? plainText(scheme) : [])))];
  const note =
    bounded.length > 0 ? `Held to a step bound, so that the order is in space: ${bounded.join(", ")}.\n` : "";
  const ended = cases.filter(({ window }) => !window).length;
  const unranked =
    ended > 0 ? `Not ranked, as a barrier has already ended the contract: ${ended} of ${cases.length} cases.\n` : "";
  return `Under each relative error: ${targets}.\nOrders are of price and gamma, as observed${cases.length > 1 ? " on the median case" : ""}.\n${note}${unranked}`;
}

/** The ranking, for a terminal. */
export function rankingTable(results: Results): string {
  const { study, schemes, ranking, checks } = results;
  const own = new Set(schemes.flatMap(({ name, plugin }) => (plugin === undefined ? [] : name)));
  const properties = checks.length > 0 ? ["positivity", "maximum-principle"] : [];
  const verdict = (scheme: string, property: string): string =>
    checks.find((check) => check.scheme === scheme && check.property === property)?.verdict ?? "-";
  const row = ({ rank, scheme, targets, orders }: RankedScheme): string[] => [
    String(rank),
    own.has(scheme) ? `${scheme} *` : scheme,
    ...targets.map((standing) => standingText(standing, results)),
    orderText(orders.price),
    orderText(orders.gamma),
    ...properties.map((property) => verdict(scheme, property)),
  ];
  const targets = study.targets.map((target) => right(target.toExponential()));
  const columns = [right("rank"), "scheme", ...targets, right("order"), right("gamma"), ...properties];
  return `${textTable(columns, ranking.map(row))}\n${legend(results)}${own.size > 0 ? "* is your own.\n" : ""}`;
}
