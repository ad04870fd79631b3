import type { Level, Problem } from "@thetalab/core";
import type { Violation } from "../verdict.js";
import { discounted, outsideRange, rangeOf } from "./range.js";

/**
 * The first level with a negative value. A date may read between the nodes by the solver's polynomial, which can
 * undershoot whatever the scheme, so the steps after it have only to stay above what it leaves. So with a
 * `bumped` payoff, whose branches are not the smooth ones that a smoothing may count on.
 */
export function firstNegative(
  what: string,
  levels: readonly Level[],
  problem: Problem,
  slack: number,
  bumped: boolean,
): Violation | undefined {
  const most = Number.POSITIVE_INFINITY;
  let start = { least: 0, time: problem.maturity };
  for (const level of levels) {
    if (level.rough && (bumped || level.time < problem.maturity)) {
      start = { least: Math.min(0, rangeOf(level.values).least), time: level.time };
    }
    const { least } = discounted({ least: start.least, most }, problem, start.time - level.time);
    const violation = outsideRange(what, level, { least, most }, slack);
    if (violation) return violation;
  }
  return undefined;
}
