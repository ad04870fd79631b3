import { type Problem, type Scheme, withOperator } from "@thetalab/core";

/** The least entry of the matrix that one Crank-Nicolson step applies to the interior nodes. Edge values must be 0. */
export function leastEntry(scheme: Scheme, problem: Problem, cells: number, dt: number): number {
  return withOperator(scheme, problem, cells, (operator, { nodes }) => {
    const column = operator.vector();
    let least = Number.POSITIVE_INFINITY;
    for (let node = 1; node < cells; node++) {
      operator.write(
        column,
        nodes.map((_, i) => (i === node ? 1 : 0)),
      );
      operator.thetaStep(column, 0.5, 0, dt);
      least = Math.min(least, ...operator.read(column).slice(1, -1));
    }
    return least;
  });
}

/** The longest step up to a year at which that matrix has no negative entry, by bisection. */
export function positiveEntriesUpTo(scheme: Scheme, problem: Problem, cells: number): number {
  let [good, bad] = [0, 1];
  while (bad - good > 1e-9) {
    const dt = (good + bad) / 2;
    if (leastEntry(scheme, problem, cells, dt) < 0) bad = dt;
    else good = dt;
  }
  return good;
}

/**
 * The longest step at which its eigenvalues are positive. They are (1 + μΔt/2) / (1 − μΔt/2) for the eigenvalues μ of
 * the operator, which must be real; power iteration finds the most negative.
 */
export function positiveEigenvaluesUpTo(scheme: Scheme, problem: Problem, cells: number): number {
  return withOperator(scheme, problem, cells, (operator, { nodes }) => {
    const [vector, image] = [operator.vector(), operator.vector()];
    operator.write(
      vector,
      nodes.map((_, i) => (i > 0 && i < cells ? (-1) ** i : 0)),
    );
    let radius = 0;
    for (let turn = 0; turn < 500; turn++) {
      operator.apply(image, vector);
      radius = Math.hypot(...operator.read(image));
      operator.combine(vector, 1 / radius, image, 0, image);
    }
    return 2 / radius;
  });
}
