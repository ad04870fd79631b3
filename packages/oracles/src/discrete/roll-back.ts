import { Diffusion, type Layer, reach } from "./diffusion.js";
import { type Detail, fitPanels } from "./fit-panels.js";

/** A date at which a standard Brownian motion stops, with a payment, if it is beyond `lower` or `upper`. */
export interface Gate extends Pick<Layer, "lower" | "upper" | "below" | "above"> {
  readonly time: number;
}

/** What is paid at the last gate to a motion that has not stopped and ends between `from` and `to`. */
export interface Ending {
  readonly from: number;
  readonly to: number;
  valueAt(y: number): number;
  /** A length over which the payment varies little. */
  readonly scale: number;
}

/**
 * Relative to a layer's largest value. A price is far more accurate than this: the error of a polynomial through
 * Gauss nodes is orthogonal to all lower polynomials, so nearly all of it cancels in the next integral.
 */
const roughness = 1e-10;

function largest({ panels, below, above }: Layer): number {
  let most = Math.max(below, above);
  for (const { values } of panels) for (let i = 0; i < values.length; i++) most = Math.max(most, values[i]);
  return most;
}

/** The layer's own panels, and its jumps, which a step of `deviation` rounds off. */
function detailsOf({ panels, lower, upper }: Layer, deviation: number, edge: number): Detail[] {
  const jumps = panels.length > 0 ? [lower, upper, panels[0].from, panels[panels.length - 1].to] : [lower, upper];
  const near = (at: number): Detail => ({ from: at - 4 * deviation, to: at + 4 * deviation, allowed: 0 });
  return [...panels, ...jumps.filter((at) => Math.abs(at) < edge).map(near)];
}

/** Cuts a gate down to where the motion can be. Past such a cut the last value is held, so that it makes no jump. */
function layerAt(gate: Gate, paid: Ending, details: readonly Detail[], size: number): Layer {
  const spread = Math.sqrt(gate.time);
  const edge = reach * spread;
  const lower = Math.min(Math.max(gate.lower, -edge), edge);
  const upper = Math.max(Math.min(gate.upper, edge), -edge);
  if (lower === edge || upper === -edge) {
    const stopped = lower === edge ? gate.below : gate.above;
    return { panels: [], lower: edge, upper: edge, below: stopped, above: stopped, smoothFrom: edge, smoothTo: edge };
  }
  const from = Math.max(lower, paid.from);
  const to = Math.min(upper, paid.to);
  const fit = { spread, finest: 4 * paid.scale, tolerance: roughness * size, details };
  const panels = fitPanels(from, to, paid.valueAt, fit);
  const held = (y: number): number => (y >= paid.from && y <= paid.to ? paid.valueAt(y) : 0);
  const below = lower === -edge ? held(lower) : gate.below;
  const above = upper === edge ? held(upper) : gate.above;
  const smoothFrom = from === -edge ? -Infinity : from;
  const smoothTo = to === edge ? Infinity : to;
  return { panels, lower, upper, below, above, smoothFrom, smoothTo };
}

/**
 * Backward induction from the last gate to a start at 0. Returns the expected payment and its two derivatives in the
 * start, measured by the motion's deviation at the first gate. No payment may be negative. Errors are held
 * small against `typical`, the size of the payments that the motion is likely to meet.
 */
export function rollBack(
  gates: readonly Gate[],
  ending: Ending,
  typical: number,
): { derivatives: readonly [number, number, number]; work: number } {
  let layer = layerAt(gates[gates.length - 1], ending, [], typical);
  let work = 0;
  for (let i = gates.length - 1; i > 0; i--) {
    const deviation = Math.sqrt(gates[i].time - gates[i - 1].time);
    const diffusion = new Diffusion(layer, deviation);
    const valueAt = (y: number): number => Math.max(diffusion.at(y), 0);
    const details = detailsOf(layer, deviation, reach * Math.sqrt(gates[i].time));
    // The floor spares the effort of fitting a value that has decayed to nothing.
    const size = Math.min(Math.max(largest(layer), 1e-20 * typical), typical);
    layer = layerAt(gates[i - 1], { from: -Infinity, to: Infinity, valueAt, scale: deviation }, details, size);
    work += diffusion.work;
  }
  const first = new Diffusion(layer, Math.sqrt(gates[0].time));
  return { derivatives: first.derivatives(), work: work + first.work };
}
