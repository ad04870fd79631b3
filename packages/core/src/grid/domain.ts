import type { Edge, Problem } from "../problem/problem.js";
import { type Spread, spreadOf } from "./spread.js";

/** The range of spots that a mesh has to cover. */
export interface Domain {
  readonly lower: number;
  readonly upper: number;
}

/** Past this distance in ln S, spots overflow or say nothing more. */
const farthest = 200;

/**
 * The distance in ln S that `deviations` cover under local volatility, walking outward at the largest volatility met.
 * Drift and dividends may carry the spot on by `shift` for free, so the walk looks that far ahead.
 */
function localReach(problem: Problem, sign: number, deviations: number, shift: number): number {
  const deviationAt = (distance: number): number =>
    spreadOf({ ...problem, spot: problem.spot * Math.exp(sign * distance) }).deviation;
  let deviation = deviationAt(0);
  // Volatility may grow without bound as the spot falls, and the walk would then never end.
  const limit = Math.max(12, 2 * deviations * deviation);
  for (let i = 1; i < 8 && shift > 0; i++) deviation = Math.max(deviation, deviationAt((i * shift) / 8));
  let reach = 0;
  for (let left = deviations; left > 0 && reach < limit; ) {
    deviation = Math.max(deviation, deviationAt(reach + shift));
    const stride = Math.min(0.125, 0.125 / deviation);
    reach += stride * deviation;
    left -= stride;
  }
  return reach;
}

/** A level less the dividends, though not so low that its logarithm runs away. */
const dropped = (level: number, drop: number): number => Math.max(level - drop, level / 16);

/** Whether a path that goes out and comes back is as rare as a Brownian bridge says. A drift that turns can carry it both ways. */
const bridges = ({ roaming, market }: Problem): boolean => !roaming && market.knots.length === 0;

function fenceEnd(problem: Problem, edge: Edge, sign: number, deviations: number, spread: Spread): number {
  if (!edge.fence || typeof problem.market.vol === "function") return Number.POSITIVE_INFINITY;
  const { level, gap } = edge.fence;
  const { spot, drop } = problem;
  const start =
    sign * Math.log((sign > 0 ? Math.max(level + drop, spot) : dropped(Math.min(level, spot), drop)) / spot);
  const reach = deviations * spread.vol * Math.sqrt(gap);
  return start + (bridges(problem) ? reach / 2 : reach + (sign > 0 ? spread.up : spread.down));
}

/** One end of the domain; `sign` is 1 for the upper and −1 for the lower. */
function endOf(problem: Problem, edge: Edge, sign: number, deviations: number, spread: Spread): number {
  const { spot, payoff, landmarks, drop } = problem;
  const local = typeof problem.market.vol === "function";
  const drift = sign > 0 ? spread.up : spread.down;
  const fall = sign < 0 && drop > 0 ? Math.log(spot / dropped(spot, drop)) : 0;
  const diffusion = local ? localReach(problem, sign, deviations, drift + fall) : deviations * spread.deviation;
  let reach = diffusion + drift;
  if (fall > 0) {
    // Where the dividends could take all that is left, the mesh stops well below every kink. Early exercise makes the
    // far value wrong even there, so it stops the lower the likelier they are to carry the spot so far.
    const least =
      Math.min(spot, ...payoff.breaks, ...landmarks, edge.barrier?.level ?? spot) *
      Math.max(1 - (2 * drop) / spot, 0.2) ** 2;
    reach = -Math.log(Math.max(Math.exp(-reach) - drop / spot, (least / spot) * Math.exp(-reach)));
  }
  if (edge.barrier && sign * Math.log(edge.barrier.level / spot) <= reach) return edge.barrier.level;
  if (bridges(problem) && !local) {
    // The far value errs only on paths that touch the end and come back to a kink or a barrier. By the Brownian
    // bridge those are as rare as the stated deviations once 4·end·(end − kink) + (kink − drift)² = diffusion².
    let kink = 0;
    for (const levels of [payoff.breaks, landmarks]) {
      for (const level of levels) {
        const distance = sign * Math.log(level / spot);
        if (distance < reach) kink = Math.max(kink, distance);
      }
    }
    const margin = Math.sqrt(kink * kink + diffusion * diffusion - Math.max(0, kink - drift) ** 2);
    reach = Math.min(reach, (kink + margin) / 2);
  }
  return spot * Math.exp(sign * Math.min(reach, fenceEnd(problem, edge, sign, deviations, spread), farthest));
}

/**
 * The spots between which a mesh must lie for its ends to cost today's price no more than an event of `deviations`
 * standard deviations. An end is a continuous barrier if one is within that reach.
 */
export function domainOf(problem: Problem, deviations = 8): Domain {
  const spread = spreadOf(problem);
  const { spot } = problem;
  const lower = endOf(problem, problem.lower, -1, deviations, spread);
  const upper = endOf(problem, problem.upper, 1, deviations, spread);
  // Under a strong drift one end would lie within a cell of the spot, and its value would enter the interpolation.
  const room = Math.sqrt(Math.sqrt(Math.sqrt(Math.sqrt(upper / lower))));
  return {
    lower: Math.max(Math.min(lower, spot / room), problem.lower.barrier?.level ?? 0),
    upper: Math.min(Math.max(upper, spot * room), problem.upper.barrier?.level ?? Number.POSITIVE_INFINITY),
  };
}
