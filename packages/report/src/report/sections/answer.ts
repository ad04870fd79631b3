import type { RankedScheme, Results, Standing } from "@thetalab/study";
import type { Block, Span, Text } from "../../page/page.js";
import { medianOrder } from "../median-order.js";
import { properties } from "../properties.js";
import { outcomeOf } from "../tables/verdict-cell.js";
import { costText, counted, listed, powerOfTen, twoDigits } from "../wording.js";

function strong(text: string): Span {
  return { text, style: "strong" };
}

function share({ reached, cases }: Standing): string {
  if (reached < cases) return `${reached.toLocaleString("en-US")} of ${counted(cases, "case")}`;
  return cases === 1 ? "the one case" : cases === 2 ? "both cases" : `all ${counted(cases, "case")}`;
}

function achievement(standing: Standing, measure: Results["study"]["cost"]): string {
  if (standing[measure] === undefined) return share(standing);
  const cost =
    measure === "work" ? counted(Number(standing.work?.toPrecision(2)), "operation") : costText(standing, measure);
  return `${share(standing)}, ${standing.reached > 1 ? "typically " : ""}in ${cost}`;
}

function targetAnswer({ study, ranking }: Results, index: number): Text {
  const opening = `To ${powerOfTen(study.targets[index])}: `;
  const [best, next] = ranking
    .map(({ scheme, targets }) => ({ scheme, standing: targets[index] }))
    .filter(({ standing }) => standing.rank !== undefined)
    .sort((a, b) => (a.standing.rank ?? 0) - (b.standing.rank ?? 0));
  if (!best) {
    const counts = ranking.some(({ targets }) => targets[index].cases > 0);
    return (
      opening +
      (counts
        ? "no scheme gets there at the resolutions tried."
        : "no case can tell, for want of a live contract with a reference this accurate.")
    );
  }
  const lead = [opening, strong(best.scheme), ` gets there on ${achievement(best.standing, study.cost)}.`];
  if (!next) return ranking.length > 1 ? [...lead, " No other scheme does on any."] : lead;
  const ratio = (next.standing.relativeCost ?? Number.NaN) / (best.standing.relativeCost ?? Number.NaN);
  const close = study.cost === "seconds" && next.standing.reached === best.standing.reached && ratio < 1.15;
  return [
    ...lead,
    ` Next is ${next.scheme} (${achievement(next.standing, study.cost)})${close ? ", too close for the timings to separate them" : ""}.`,
  ];
}

function ownAnswer(row: RankedScheme, { ranking, checks, orders: fits }: Results): Block {
  const own = fits.filter(({ scheme }) => scheme === row.scheme);
  const standings = row.targets
    .filter(({ cases }) => cases > 0)
    .map((standing) => {
      const { target, reached, relativeCost } = standing;
      const ratio = relativeCost === undefined ? "" : ` (${twoDigits(relativeCost)}× the least cost)`;
      return `${powerOfTen(target)} on ${reached > 0 ? share(standing) + ratio : "no case"}`;
    });
  const orders = (["price", "gamma"] as const).flatMap((quantity) => {
    const order = medianOrder(row, quantity, own);
    return order ? [`${order} in ${quantity}`] : [];
  });
  const outcomes = {
    holds: "no counterexample was found",
    conditional: "it holds within the declared condition",
    fails: "a counterexample was found, and nothing is claimed",
    broken: "the scheme's claim is broken",
    untested: "it could not be tested",
  };
  const verdicts = checks
    .filter(
      ({ scheme, property }) =>
        scheme === row.scheme && (property === "positivity" || property === "maximum-principle"),
    )
    .map((check) => ` ${properties[check.property].title}: ${outcomes[outcomeOf(check)]}.`);
  const text = [
    "The scheme under test, ",
    strong(row.scheme),
    `, ranks ${row.rank} of ${ranking.length} and is highlighted throughout.`,
    standings.length > 0 ? ` It reaches ${standings.join("; ")}.` : "",
    orders.length > 0 ? ` Its median observed order is ${listed(orders)}.` : "",
    ...verdicts,
  ];
  return { kind: "paragraph", text };
}

/** The findings in words: the best scheme at each target, and where the user's own stand. */
export function answer(results: Results): Block[] {
  const { study, schemes, cases, ranking, runs } = results;
  if (runs.length === 0) return ["No run gave a price, so there is nothing to rank."];
  const own = new Set(schemes.filter(({ plugin }) => plugin !== undefined).map(({ name }) => name));
  const cost = study.cost === "seconds" ? "time" : "work";
  const ended = cases.filter(({ window }) => !window).length;
  const contested =
    study.targets.length > 1 && ranking.length > 1 && ranking[0].targets.some(({ reached }) => reached > 0);
  const overall: Text[] = contested ? [["Over all the targets, ", strong(ranking[0].scheme), " ranks first."]] : [];
  return [
    `${counted(schemes.length, "scheme")} priced ${counted(cases.length, "contract")} in ${counted(runs.length, "run")}. ` +
      (ended > 0
        ? `The ranking leaves out ${counted(ended, "contract")} whose spot is already on or past a barrier. `
        : "") +
      `The best scheme for a target is the one that brings the relative error of the price below it on the most cases, and then in the least ${cost}.`,
    { kind: "list", items: [...study.targets.map((_, index) => targetAnswer(results, index)), ...overall] },
    ...ranking
      .filter(({ scheme }) => own.has(scheme))
      .slice(0, 5)
      .map((row) => ownAnswer(row, results)),
  ];
}
