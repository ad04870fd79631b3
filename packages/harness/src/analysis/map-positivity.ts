import { InputError, type Scheme, type TradeInput, UnsupportedError } from "@thetalab/core";
import { problemOf } from "../cases/problem-of.js";
import { inWords } from "../describe-result.js";
import { requireScheme } from "../require-scheme.js";
import { rangeOf, roundOff, sizeOf } from "../runs/range.js";
import { recordRun } from "../runs/record-run.js";
import { type Grid, survey } from "../runs/survey.js";
import type { MapCell, PositivityMap } from "./analysis.js";

/** A discrete double knock-out call, the contract on which Milev and Tagliani (2009) show negative prices. */
const standardTrade: TradeInput = {
  type: "call",
  spot: 100,
  strike: 100,
  lower: 90,
  upper: 110,
  monitoring: 5,
  maturity: 1,
  rate: 0.05,
  vol: 0.2,
};
const standardWords =
  "a one-year call with spot and strike 100, knocked out below 90 or above 110 on five dates, at a rate of 5%";

function cellOf(scheme: Scheme, trade: TradeInput, vol: number, grid: Grid): MapCell {
  const problem = problemOf({ trade: { ...trade, vol } });
  if (problem.settled) throw new InputError("spot", trade.spot, "give one between the barriers");
  const { timeSteps } = grid;
  try {
    const { facts, step, inside } = survey(scheme, problem, grid, scheme.claims.positivity);
    const known = { vol, timeSteps, step, peclet: (scheme.parts && facts?.peclet) ?? null, claimed: inside };
    const { histories, failure } = recordRun(scheme, problem, grid);
    if (failure) return { ...known, outcome: "unstable", least: null };
    const levels = histories.flat();
    const least = rangeOf(levels.map(({ values }) => rangeOf(values).least)).least / (sizeOf(levels[0].values) || 1);
    return { ...known, outcome: least < -roundOff ? "negative" : "positive", least };
  } catch (error) {
    if (!(error instanceof UnsupportedError)) throw error;
    const step = problem.maturity / timeSteps;
    return { vol, timeSteps, step, peclet: null, outcome: "refused", least: null, claimed: false };
  }
}

/** What a positivity map covers. */
export interface MapOptions {
  /** Its volatility is replaced. Default: a call between barriers at 90 and 110 that count on five dates. */
  readonly trade?: TradeInput;
  /** Default 100. */
  readonly spaceSteps?: number;
  readonly vols?: readonly number[];
  readonly timeSteps?: readonly number[];
}

/** Where a scheme stays positive. Throws `UnsupportedError` for one that chooses its own grid. */
export function mapPositivity(scheme: Scheme, options: MapOptions = {}): PositivityMap {
  requireScheme(scheme);
  if (scheme.adaptive) throw new UnsupportedError(`${scheme.name} chooses its own grid, so it has no step to map`);
  const { trade = standardTrade, spaceSteps = 100 } = options;
  const { vols = [0.01, 0.02, 0.05, 0.1, 0.2, 0.4], timeSteps = [5, 10, 20, 50, 100, 200, 500] } = options;
  const { vol: _replaced, ...fields } = trade;
  const cells = vols.flatMap((vol) =>
    timeSteps.map((count) => cellOf(scheme, trade, vol, { spaceSteps, timeSteps: count })),
  );
  const words = trade === standardTrade ? standardWords : inWords(fields);
  return { scheme: scheme.name, trade: words, spaceSteps, vols, timeSteps, cells };
}
