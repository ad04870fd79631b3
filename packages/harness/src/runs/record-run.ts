import { type Level, type Problem, type Scheme, type Solution, UnstableError, valueAt } from "@thetalab/core";
import { short } from "../short.js";
import type { Violation } from "../verdict.js";
import type { Grid } from "./survey.js";

/** What a scheme that chooses its own grid is asked for. */
export const tolerance = 1e-3;

/** A run gave something that is not a number. */
export class NotANumber extends Error {
  readonly violation: Violation;

  constructor(what: string, value: unknown, where?: { spot: number; time: number }) {
    super(`${what} is ${value}${where ? ` ${placeOf(where.spot, where.time)}` : ""}`);
    this.violation = { message: this.message, ...where };
  }
}

/** A node and a time level, in words. */
export function placeOf(spot: number, time: number): string {
  return `at spot ${short(spot, 5)} and time ${short(time)}`;
}

function requireNumbers(level: Level): Level {
  const { time, spots, values } = level;
  for (let node = 0; node < spots.length; node++) {
    if (!Number.isFinite(values[node])) throw new NotANumber("the value", values[node], { spot: spots[node], time });
  }
  return level;
}

/** Solves, and returns today's level with the solution. Throws if any of it is not a number. */
export function solveToday(
  scheme: Scheme,
  problem: Problem,
  { spaceSteps, timeSteps }: Grid,
  observe?: (level: Level) => void,
): { solution: Solution; today: Level } {
  const solution = scheme.solve(problem, scheme.adaptive ? { tolerance } : { spaceSteps, timeSteps, observe });
  for (const name of ["price", "delta", "gamma"] as const) {
    if (!Number.isFinite(solution[name])) throw new NotANumber(`the ${name}`, solution[name]);
  }
  return {
    solution,
    today: requireNumbers({ time: 0, spots: solution.spots, values: solution.values(), rough: false }),
  };
}

/** What a run showed. */
export interface Recording {
  /** Each is a series of levels from maturity to today. A scheme that combines runs has one more, for its result. */
  readonly histories: readonly (readonly Level[])[];
  /** Set if the run blew up. The levels before that can still be judged. */
  readonly failure?: Error;
}

/** Runs a scheme and keeps every level. */
export function recordRun(scheme: Scheme, problem: Problem, grid: Grid): Recording {
  const levels: Level[] = [];
  try {
    const { today } = solveToday(scheme, problem, grid, (level) =>
      levels.push(requireNumbers({ ...level, values: Array.from(level.values) })),
    );
    const last = levels.at(-1);
    if (last?.time === 0 && today.values.every((value, node) => value === last.values[node])) {
      return { histories: [levels] };
    }
    const isEdge = (node: number): boolean => node === 0 || node === today.spots.length - 1;
    const values = today.spots.map((spot, node) => (isEdge(node) ? today.values[node] : valueAt(problem.payoff, spot)));
    const start = { time: problem.maturity, spots: today.spots, values, rough: true };
    return { histories: [levels, problem.events.length > 0 || problem.addend ? [today] : [start, today]] };
  } catch (error) {
    if (error instanceof UnstableError || error instanceof NotANumber) return { histories: [levels], failure: error };
    throw error;
  }
}

/** The first violation that `judge` finds in a recording. If there is none, a run that blew up throws its failure. */
export function judgeRun(
  { histories, failure }: Recording,
  judge: (levels: readonly Level[]) => Violation | undefined,
): Violation | undefined {
  for (const levels of histories) {
    const violation = levels.length > 0 ? judge(levels) : undefined;
    if (violation) return violation;
  }
  if (failure) throw failure;
  return undefined;
}
