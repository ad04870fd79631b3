import type { LocalVol, Trade } from "../trade/trade.js";

type Positive = (at: number) => number;

/** These bound the search of a function that is rough everywhere. */
const mostSamples = 400_000;
const mostFinds = 2000;
/** Off the middle, so that two like jumps do not hide each other. */
const cut = 0.47;
/** In years: an event of one day is sampled twice or more. */
const timeResolution = 1e-3;

/** Where a function jumps, found by cutting down to `resolution` and then on wherever it is not straight. */
function jumpsOf(value: Positive, from: number, to: number, resolution: number): number[] {
  const jumps: number[] = [];
  let samples = 0;
  function search(start: number, first: number, end: number, last: number): void {
    const at = start + cut * (end - start);
    const middle = value(at);
    const bent = Math.abs(middle - first - cut * (last - first)) > 1e-7 * middle;
    if (++samples > mostSamples || jumps.length >= mostFinds || (end - start <= 2 * resolution && !bent)) return;
    if (end - start < 1e-13 * to) {
      // What is merely steep, as a square root at zero is, has all but vanished at this width.
      if (Math.abs(last - first) > 1e-5 * middle) jumps.push(at);
      return;
    }
    search(start, first, at, middle);
    search(at, middle, end, last);
  }
  search(from, value(from), to, value(to));
  return jumps;
}

/** Adds the corners of a broken line that follows a function to within a twentieth (Douglas and Peucker 1973). */
function addBends(bends: number[], value: Positive, from: number, to: number): void {
  const count = Math.ceil((to - from) / timeResolution);
  const [first, last] = [value(from), value(to)];
  let [worst, where] = [0.05, Number.NaN];
  for (let i = 1; i < count && bends.length < mostFinds; i++) {
    const at = from + ((to - from) * i) / count;
    const gap = Math.abs(value(at) / (first + ((last - first) * i) / count) - 1);
    if (gap > worst) [worst, where] = [gap, at];
  }
  if (Number.isNaN(where)) return;
  bends.push(where);
  addBends(bends, value, from, where);
  addBends(bends, value, where, to);
}

/** An event's tails are too slight to count as bends and too short for a long step, so the gaps widen gradually. */
function withTails(bends: readonly number[], maturity: number): number[] {
  const sorted = bends.toSorted((a, b) => a - b);
  return sorted.flatMap((bend, i) => {
    const times = [bend];
    const [before, after] = [bend - (sorted[i - 1] ?? 0), (sorted[i + 1] ?? maturity) - bend];
    for (let gap = 4 * timeResolution; 3 * gap < Math.max(before, after); gap *= 2) {
      if (3 * gap < before) times.push(bend - gap);
      if (3 * gap < after) times.push(bend + gap);
    }
    return times;
  });
}

/** The spots within a factor of today's that lie between the barriers. */
function around({ spot, lower = 0, upper = Number.POSITIVE_INFINITY }: Trade, factor: number): [number, number] {
  return [Math.min(spot, Math.max(spot / factor, lower)), Math.max(spot, Math.min(spot * factor, upper))];
}

/**
 * The times at which a volatility function jumps or bends sharply. Inside a time step a jump costs an order, and a short
 * event can slip between the samples of every grid, so that they agree on the wrong price.
 */
export function roughTimes(vol: LocalVol, trade: Trade): number[] {
  const { spot, maturity } = trade;
  const [low, high] = around(trade, 1.2);
  const sum = (time: number): number => vol(low, time) + vol(spot, time) + vol(high, time);
  const margin = 1e-9 * maturity;
  const jumps = jumpsOf(sum, margin, maturity - margin, Math.min(timeResolution, maturity / 256));
  const stops = [...jumps, ...Array.from({ length: 17 }, (_, i) => (i * maturity) / 16)].sort((a, b) => a - b);
  const bends: number[] = [];
  for (let i = 1; i < stops.length; i++) addBends(bends, sum, stops[i - 1] + margin, stops[i] - margin);
  return [...jumps, ...withTails(bends, maturity)];
}

/** The spots near today's at which a volatility function jumps. */
export function jumpsInSpot(vol: LocalVol, trade: Trade): number[] {
  const [low, high] = around(trade, 2);
  const value = (spot: number): number => vol(spot, cut * trade.maturity);
  return jumpsOf(value, low * (1 + 1e-9), high * (1 - 1e-9), (high - low) / 256);
}
