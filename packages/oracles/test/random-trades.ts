import type { TradeInput } from "@thetalab/core";
import fc from "fast-check";

/** Evenly spread, where fc.double would crowd round 0. */
const between = (min: number, max: number) =>
  fc.integer({ min: 0, max: 1000 }).map((step) => Number((min + ((max - min) * step) / 1000).toPrecision(8)));

const rebate = fc.oneof(fc.constant(0), between(0.5, 5));

/** Ordinary European trades of every kind, with the spot between the barriers and at most six monitoring dates. */
export const europeanTrade: fc.Arbitrary<TradeInput> = fc
  .record({
    payoff: fc.constantFrom("vanilla", "vanilla", "vanilla", "cash", "asset", "none"),
    type: fc.constantFrom("call", "put"),
    struck: fc.constantFrom(true, true, true, false),
    strike: between(80, 120),
    cash: between(1, 10),
    spot: between(95, 105),
    maturity: between(0.1, 2),
    rate: between(-0.02, 0.1),
    dividend: fc.oneof(fc.constant(0), between(0, 0.06)),
    vol: between(0.1, 0.5),
    barriers: fc.constantFrom("lower", "upper", "both", "lower", "upper", "both", "neither"),
    lower: between(60, 92),
    upper: between(108, 150),
    knock: fc.constantFrom("out", "out", "in"),
    rebate,
    upperRebate: fc.option(rebate, { nil: undefined, freq: 2 }),
    rebateAt: fc.constantFrom("hit", "expiry"),
    dates: fc.oneof(
      { weight: 2, arbitrary: fc.constant(undefined) },
      { weight: 1, arbitrary: fc.integer({ min: 1, max: 6 }) },
      { weight: 1, arbitrary: fc.uniqueArray(fc.integer({ min: 1, max: 20 }), { minLength: 1, maxLength: 4 }) },
    ),
  })
  .map((drawn) => {
    const { payoff, spot, maturity, rate, dividend, vol, barriers, dates } = drawn;
    const trade: TradeInput = { payoff, spot, maturity, rate, dividend, vol };
    if (payoff === "vanilla" || (payoff !== "none" && drawn.struck)) {
      trade.type = drawn.type;
      trade.strike = drawn.strike;
    }
    if (payoff === "cash") trade.cash = drawn.cash;
    if (barriers === "neither" && payoff !== "none") return trade;
    if (barriers !== "upper") trade.lower = drawn.lower;
    if (barriers !== "lower") trade.upper = drawn.upper;
    trade.knock = drawn.knock;
    trade.rebate = payoff === "none" ? drawn.rebate || 1 : drawn.rebate;
    if (drawn.knock === "out") {
      trade.rebateAt = drawn.rebateAt;
      if (barriers === "both" && drawn.upperRebate !== undefined) trade.upperRebate = drawn.upperRebate;
    }
    if (Array.isArray(dates)) trade.monitoring = dates.toSorted((a, b) => a - b).map((date) => maturity * (date / 20));
    else if (dates !== undefined) trade.monitoring = dates;
    return trade;
  });
