import { type Problem, spansOf, spreadOf } from "@thetalab/core";

/** The lengths in ln S that a mesh must resolve, and how hard the time stepping is. */
export interface Scales {
  /** The least standard deviation between two dates. */
  readonly diffusion: number;
  /** The least σ² / |drift|: twice the thickness of the layer at a barrier. */
  readonly layer: number;
  /** The drift over the whole life in standard deviations, were it always at its strongest. */
  readonly drift: number;
  /** Roughly, the stretches into which dates and knots cut the time. */
  readonly spans: number;
}

/** A dividend D moves what happens at a spot S up to S + D, where it is narrower in ln S by S / (S + D). */
function squeezeOf(problem: Problem): number {
  const { drop, spot, payoff, landmarks, lower } = problem;
  if (drop === 0) return 1;
  const { deviation, down } = spreadOf(problem);
  const reached = spot * Math.exp(-6 * deviation - down) - drop;
  const least = Math.max(reached, Math.min(spot, ...payoff.breaks, ...landmarks, lower.barrier?.level ?? spot));
  return least / (least + drop);
}

const tightestSqueeze = 1 / 8;

/** Says why no estimate can be trusted, if dividends squeeze the values more than any mesh here follows. */
export function squeezeDoubt(problem: Problem): string | undefined {
  if (squeezeOf(problem) >= tightestSqueeze) return undefined;
  return "the cash dividends are more than seven times the spot, the strike or the lower barrier";
}

/** The scales of one problem, apart from those solved along with it. */
export function scalesOf(problem: Problem): Scales {
  const { maturity, market, events } = problem;
  if (events.length === 0 && market.knots.length === 0) {
    const { deviation, up, down } = spreadOf(problem);
    const drift = Math.max(up, down) / deviation;
    return { diffusion: deviation, layer: deviation / drift, drift, spans: 1 };
  }
  const alone = { ...problem, addend: undefined, companion: undefined };
  let diffusion = Number.POSITIVE_INFINITY;
  let layer = Number.POSITIVE_INFINITY;
  let drift = 0;
  const dates = spansOf({ ...alone, market: { ...market, knots: [] } });
  for (const { start, end } of dates) {
    diffusion = Math.min(diffusion, spreadOf(problem, start, end).deviation);
  }
  for (const { start, end } of spansOf({ ...alone, events: [] })) {
    const { deviation, up, down } = spreadOf(problem, start, end);
    layer = Math.min(layer, deviation ** 2 / Math.max(up, down));
    drift = Math.max(drift, (Math.max(up, down) / deviation) * Math.sqrt(maturity / (end - start)));
  }
  const squeeze = Math.max(squeezeOf(problem), tightestSqueeze);
  return { diffusion: squeeze * diffusion, layer: squeeze * layer, drift, spans: dates.length + market.knots.length };
}
