import type { Edge, EdgeValue, Problem } from "@thetalab/core";

/** A problem with the same mesh, and other values at both its ends. */
export function withEdges(problem: Problem, value: EdgeValue): Problem {
  const replace = ({ barrier, fence }: Edge): Edge => ({
    far: value,
    fence,
    barrier: barrier && { ...barrier, value },
  });
  return { ...problem, lower: replace(problem.lower), upper: replace(problem.upper) };
}
