import { type Level, type Problem, type Scheme, UnsupportedError } from "@thetalab/core";
import { problemOf } from "../cases/problem-of.js";
import type { Case } from "../verdict.js";
import { roundOff, sizeOf } from "./range.js";
import { type Recording, recordRun } from "./record-run.js";

function difference(bumped: Level, plain: Level): Level {
  if (bumped.time !== plain.time || bumped.spots.some((spot, node) => spot !== plain.spots[node])) {
    throw new UnsupportedError("its grid depends on the data, so two runs cannot be compared node by node");
  }
  return { ...bumped, values: bumped.values.map((value, node) => value - plain.values[node]) };
}

/** The run of a case less the run without its last bump, and how much of that may be round-off. */
export function bumpEffect(scheme: Scheme, given: Case): { effect: Recording; problem: Problem; slack: number } {
  const problem = problemOf(given);
  const bumped = recordRun(scheme, problem, given);
  const plain = given.bumps?.length
    ? recordRun(scheme, problemOf({ ...given, bumps: given.bumps.slice(0, -1) }), given)
    : bumped;
  const histories = bumped.histories.map((levels, index) => {
    const others = plain.histories[index] ?? [];
    return levels.slice(0, others.length).map((level, step) => difference(level, others[step]));
  });
  const slack = roundOff * Math.max(1, sizeOf(bumped.histories.flat()[0]?.values ?? []));
  return { effect: { histories, failure: bumped.failure ?? plain.failure }, problem, slack };
}
