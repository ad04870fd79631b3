import { type Level, type Problem, spreadOf } from "@thetalab/core";

/** The part of a level within some standard deviations of today's spot. */
export function around(level: Level, problem: Problem, deviations: number): Level {
  const reach = Math.exp(deviations * spreadOf(problem).deviation);
  const from = level.spots.findIndex((spot) => spot >= problem.spot / reach);
  const to = level.spots.findLastIndex((spot) => spot <= problem.spot * reach) + 1;
  return { ...level, spots: level.spots.slice(from, to), values: level.values.slice(from, to) };
}

/** The slopes between neighbouring nodes, at their midpoints: delta from values, and gamma from delta. */
export function slopesOf(level: Level): Level {
  const { spots, values } = level;
  return {
    ...level,
    spots: spots.slice(1).map((spot, node) => (spot + spots[node]) / 2),
    values: values.slice(1).map((value, node) => (value - values[node]) / (spots[node + 1] - spots[node])),
  };
}
