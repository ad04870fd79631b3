import fc from "fast-check";
import { europeanTrade } from "./random-trades.js";

const power = (min: number, max: number) => fc.integer({ min: min * 10, max: max * 10 }).map((n) => 10 ** (n / 10));

/** Tiny and wild volatilities, an hour to forty years, and barriers from a hair away to far beyond reach. */
export const extremeTrade = fc
  .tuple(europeanTrade, power(-6, 0.6), power(-4, 1.6), power(-9, 1.2), power(-9, 1.2))
  .map(([trade, vol, maturity, down, up]) => ({
    ...trade,
    vol,
    maturity,
    lower: trade.lower && trade.spot * Math.exp(-down),
    upper: trade.upper && trade.spot * Math.exp(up),
    monitoring: Array.isArray(trade.monitoring)
      ? trade.monitoring.map((date) => maturity * (date / trade.maturity) ** 6)
      : trade.monitoring,
  }));
