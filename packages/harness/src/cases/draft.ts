import { short } from "../short.js";
import type { Bump, Case } from "../verdict.js";

/** A bump by its place on whatever mesh the scheme lays out, so that it still meets a node when the grid shrinks. */
interface Spike {
  /** From 0, the first interior node, to 1, the last. */
  readonly place: number;
  readonly nodes: number;
  readonly height: number;
}

/** A case before its mesh is known. */
export interface Draft extends Case {
  readonly spikes?: readonly Spike[];
}

/** The number with the fewest digits that lies well between two others. */
function roundBetween(low: number, high: number): number {
  const middle = (low + high) / 2;
  for (let digits = 1; digits < 16; digits++) {
    if (Math.abs(short(middle, digits) - middle) < 0.45 * (high - low)) return short(middle, digits);
  }
  return middle;
}

function bumpOf({ place, nodes, height }: Spike, spots: readonly number[]): Bump {
  const first = 1 + Math.round(place * (spots.length - 3));
  const last = Math.min(first + nodes - 1, spots.length - 2);
  return { from: roundBetween(spots[first - 1], spots[first]), to: roundBetween(spots[last], spots[last + 1]), height };
}

/** The case that a draft is on a mesh. With no mesh it has no bumps. */
export function caseOf({ spikes = [], ...rest }: Draft, spots: readonly number[] = []): Case {
  return spikes.length > 0 && spots.length > 2 ? { ...rest, bumps: spikes.map((spike) => bumpOf(spike, spots)) } : rest;
}
