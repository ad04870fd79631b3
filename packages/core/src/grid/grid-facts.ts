import { RowMaker } from "../operator/row-maker.js";
import type { NodeGrid, Stencil, Triple } from "../parts.js";
import type { Problem } from "../problem/problem.js";
import type { GridFacts } from "../scheme.js";

/** The middle of each stretch between knots, and for local volatility a comb of times as well. */
function sampleTimes({ market, maturity }: Problem): number[] {
  const ends = [0, ...market.knots, maturity];
  const middles = market.knots.length > 0 ? ends.slice(1).map((end, i) => (ends[i] + end) / 2) : [maturity / 2];
  if (typeof market.vol !== "function") return middles;
  return [...market.knots, ...Array.from({ length: 17 }, (_, i) => (i * maturity) / 16)];
}

/** What a condition may look at on one mesh. */
export function factsOf(stencil: Stencil, problem: Problem, grid: NodeGrid): GridFacts {
  const maker = new RowMaker(stencil, grid, problem.market);
  const times = sampleTimes(problem);
  let lists: { rows: Triple[]; mass: Triple[] | undefined } | undefined;
  // Most runs need only the two figures below, and on a large mesh the lists would cost more than a short run.
  function listed(): NonNullable<typeof lists> {
    if (lists) return lists;
    const rows: Triple[] = [];
    const masses: Triple[] = [];
    for (const time of times) {
      maker.each(time, (first, last, row, mass) => {
        const [rowCopy, massCopy] = [{ ...row }, { ...mass }];
        for (let node = first; node <= last; node++) {
          rows.push(rowCopy);
          masses.push(massCopy);
        }
      });
    }
    const compact = masses.some(({ lower, centre, upper }) => lower !== 0 || centre !== 1 || upper !== 0);
    lists = { rows, mass: compact ? masses : undefined };
    return lists;
  }
  let peclet = 0;
  let diffusionTime = Number.POSITIVE_INFINITY;
  for (const time of times) {
    maker.each(time, (_first, _last, _row, _mass, { behind, ahead, drift, diffusion }) => {
      peclet = Math.max(peclet, (Math.abs(drift.centre) * (drift.centre > 0 ? ahead : behind)) / diffusion.centre);
      diffusionTime = Math.min(diffusionTime, (behind * ahead) / (2 * diffusion.centre));
    });
  }
  return {
    problem,
    spots: grid.spots,
    get rows() {
      return listed().rows;
    },
    get mass() {
      return listed().mass;
    },
    peclet,
    diffusionTime,
  };
}
