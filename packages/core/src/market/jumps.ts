import type { LocalVol, Trade } from "../trade/trade.js";

/** These bound the search of a function that is rough everywhere. */
const mostSamples = 200_000;
const mostJumps = 2000;
/** Off the middle, so that two like jumps do not hide each other. */
const cut = 0.47;

/** Where a positive function jumps between two points, found by cutting every stretch on which it is not straight. */
function jumpsOf(value: (at: number) => number, from: number, to: number): number[] {
  const jumps: number[] = [];
  let samples = 0;
  function search(start: number, first: number, end: number, last: number, depth: number): void {
    const at = start + cut * (end - start);
    const middle = value(at);
    const bent = Math.abs(middle - first - cut * (last - first)) > 1e-7 * middle;
    if (++samples > mostSamples || jumps.length >= mostJumps || (depth >= 7 && !bent)) return;
    if (end - start < 1e-13 * to) {
      // What is merely steep, as a square root at zero is, has all but vanished at this width.
      if (Math.abs(last - first) > 1e-5 * middle) jumps.push(at);
      return;
    }
    search(start, first, at, middle, depth + 1);
    search(at, middle, end, last, depth + 1);
  }
  search(from, value(from), to, value(to), 0);
  return jumps;
}

/** The spots within a factor of today's that lie between the barriers. */
function around({ spot, lower = 0, upper = Number.POSITIVE_INFINITY }: Trade, factor: number): [number, number] {
  return [Math.min(spot, Math.max(spot / factor, lower)), Math.max(spot, Math.min(spot * factor, upper))];
}

/** The times at which a volatility function jumps. Inside a time step, a jump costs an order and fools any estimate. */
export function jumpsInTime(vol: LocalVol, trade: Trade): number[] {
  const { spot, maturity } = trade;
  const [low, high] = around(trade, 1.2);
  const sum = (time: number): number => vol(low, time) + vol(spot, time) + vol(high, time);
  return jumpsOf(sum, 1e-9 * maturity, (1 - 1e-9) * maturity);
}

/** The spots near today's at which a volatility function jumps. */
export function jumpsInSpot(vol: LocalVol, trade: Trade): number[] {
  const [low, high] = around(trade, 2);
  return jumpsOf((spot) => vol(spot, 0.47 * trade.maturity), low * (1 + 1e-9), high * (1 - 1e-9));
}
