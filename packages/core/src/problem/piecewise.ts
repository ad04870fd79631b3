/** A smooth function of the spot. It must also make sense a few cells outside the piece that it rules. */
export type Branch = (spot: number) => number;

/** A function that is smooth between its `breaks`, which rise. It has one branch more than it has breaks. */
export interface Piecewise {
  readonly breaks: readonly number[];
  readonly branches: readonly Branch[];
}

/** A function with no kink or jump. */
export function smooth(branch: Branch): Piecewise {
  return { breaks: [], branches: [branch] };
}

/** The branch that rules at a spot. On a break it is the one above. */
export function branchAt(data: Piecewise, spot: number): Branch {
  let piece = 0;
  while (piece < data.breaks.length && data.breaks[piece] <= spot) piece++;
  return data.branches[piece];
}

/** The value at a spot. */
export function valueAt(data: Piecewise, spot: number): number {
  return branchAt(data, spot)(spot);
}

/** `below` up to `level`, and `above` from there on. */
export function splice(below: Piecewise, level: number, above: Piecewise): Piecewise {
  const before = below.breaks.filter((spot) => spot < level);
  const after = above.breaks.filter((spot) => spot > level);
  return {
    breaks: [...before, level, ...after],
    branches: [...below.branches.slice(0, before.length + 1), ...above.branches.slice(-after.length - 1)],
  };
}

/** A function with the same breaks, and each branch changed. */
export function mapBranches({ breaks, branches }: Piecewise, change: (branch: Branch) => Branch): Piecewise {
  return { breaks, branches: branches.map(change) };
}
