import type { Curve, Trade } from "@thetalab/core";

/** Prices a trade whose market has been bumped. */
export type Reprice = (trade: Trade) => number;

function shifted(curve: Curve, by: number): Curve {
  return typeof curve === "number" ? curve + by : { ...curve, values: curve.values.map((value) => value + by) };
}

function shiftedVol({ vol }: Trade, by: number): Trade["vol"] {
  if (typeof vol === "function") return (spot, time) => Math.max(vol(spot, time) + by, vol(spot, time) / 2);
  if (typeof vol === "number" || !("spots" in vol)) return shifted(vol, by);
  return { ...vol, values: vol.values.map((row) => row.map((value) => value + by)) };
}

function leastVol({ vol, spot, maturity }: Trade): number {
  if (typeof vol === "function") return vol(spot, maturity / 2);
  return typeof vol === "number" ? vol : vol.values.flat().reduce((least, value) => Math.min(least, value));
}

/** The price's slope in a parallel shift of the volatility, per 1.00. */
export function vegaOf(trade: Trade, reprice: Reprice): number {
  const bump = 2e-4 * leastVol(trade);
  const at = (by: number): number => reprice({ ...trade, vol: shiftedVol(trade, by) });
  return (at(bump) - at(-bump)) / (2 * bump);
}

/** The price's slope in a parallel shift of the rate, per 1.00. The bump moves the forward far less than the volatility does. */
export function rhoOf(trade: Trade, reprice: Reprice): number {
  const bump = Math.min(2e-5, (2e-4 * leastVol(trade)) / Math.sqrt(trade.maturity));
  const at = (by: number): number => reprice({ ...trade, rate: shifted(trade.rate, by) });
  return (at(bump) - at(-bump)) / (2 * bump);
}
