import { firstAtLeast, type Problem, type Solution, volAt } from "@thetalab/core";

/** What a run's exercise boundary means for today's price. */
export interface Contact {
  /** True if the run before it may have the spot on the other side, so that the two cannot be extrapolated. */
  readonly near: boolean;
  /** What no difference between runs is sure to show. */
  readonly error: number;
}

const none: Contact = { near: false, error: 0 };

/**
 * A mesh knows the boundary only to half a cell, and the premium grows from it as ½Γx². Nested meshes can put it on the
 * same node run after run, and then agree on a wrong price. The error averages out if the boundary crosses many cells
 * while the spot is on its way there, at a speed that theta shows.
 */
export function contactOf({ obstacle, spot, market, maturity }: Problem, run: Solution): Contact {
  if (!obstacle) return none;
  const { spots } = run;
  const values = run.values();
  const held = (node: number): boolean => values[node] > obstacle(spots[node]) * (1 + 1e-13);
  // A digital's boundary is its strike, which has a node.
  const crossed = (node: number): boolean =>
    node > 2 &&
    node < spots.length - 2 &&
    held(node - 1) !== held(node) &&
    obstacle(spots[node - 1]) + obstacle(spots[node]) > 0;
  const from = firstAtLeast(spots, spot);
  let cells = 0;
  while (cells < spots.length && !crossed(from - cells) && !crossed(from + cells)) cells++;
  const near = cells <= 4;
  if (cells === spots.length || (!near && !held(from))) return none;
  const node = crossed(from - cells) ? from - cells : from + cells;
  const cell = spots[node] - spots[node - 1];
  const edge = run.at(spots[held(node) ? node + 1 : node - 2]);
  const snap = (Math.abs(edge.gamma) * cell * cell) / 8;
  if (near) return { near, error: 2 * snap };
  const distance = Math.abs(spot - spots[node]);
  const time = Math.min(maturity, (distance / (volAt(market, spot, 0) * spot)) ** 2);
  const speed = Math.abs(run.theta / (edge.gamma * distance));
  const chance = Math.min(1, Math.abs(run.delta / edge.delta));
  return { near, error: (snap * chance) / (1 + (speed * time) / cell) || 0 };
}
