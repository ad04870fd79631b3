import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { extremeTrade } from "./extreme-trades.js";
import { europeanTrade } from "./random-trades.js";
import { exact, scaleOf } from "./support.js";

const holds = (trades, check) => fc.assert(fc.property(trades, check), { seed: 7, numRuns: 300 });
const price = (trade) => exact(trade).price;
const noRebate = { rebate: 0, upperRebate: undefined, rebateAt: undefined };
const hasBarrier = (trade) => trade.lower !== undefined || trade.upper !== undefined;
const times = (value, factor) => (value === undefined ? undefined : value * factor);

function expectSame(trade, actual, expected) {
  expect(Math.abs(actual - expected)).toBeLessThan(1e-9 * scaleOf(trade, expected));
}

describe.each([
  ["ordinary", europeanTrade],
  ["extreme", extremeTrade],
])("on %s trades", (_, trades) => {
  const barriers = trades.filter(hasBarrier);

  it("in + out = plain, with the rebate paid either way", () =>
    holds(barriers, (drawn) => {
      const trade = { ...drawn, upperRebate: undefined, rebateAt: "expiry" };
      const plain = price({ ...trade, lower: undefined, upper: undefined, knock: "out" });
      const both = price({ ...trade, knock: "in" }) + price({ ...trade, knock: "out" });
      expectSame(trade, both, plain + trade.rebate * Math.exp(-trade.rate * trade.maturity));
    }));

  it("call + cash = put + asset", () =>
    holds(trades, (drawn) => {
      const trade = { ...drawn, ...noRebate, payoff: "vanilla", type: "call", strike: drawn.strike ?? 100 };
      const always = { ...trade, type: undefined, strike: undefined };
      const left = price(trade) + price({ ...always, payoff: "cash", cash: trade.strike });
      expectSame(trade, left, price({ ...trade, type: "put" }) + price({ ...always, payoff: "asset" }));
    }));

  it("a call is a put seen from the other currency", () =>
    holds(trades, (drawn) => {
      const call = { ...drawn, ...noRebate, payoff: "vanilla", type: "call", strike: drawn.strike ?? 100 };
      const mirror = (level) => level && (call.spot / level) * call.strike;
      const levels = { spot: call.strike, strike: call.spot, lower: mirror(call.upper), upper: mirror(call.lower) };
      const put = exact({ ...call, ...levels, type: "put", rate: call.dividend, dividend: call.rate });
      // The mirrored barriers are rounded, which matters when one is a hair from the spot.
      const rounding = 1e-15 * call.strike * Math.abs(put.delta);
      expect(Math.abs(price(call) - put.price)).toBeLessThan(1e-9 * scaleOf(call, put.price) + rounding);
    }));

  it("a price scales with the spot, the strike, the barriers and the payments", () =>
    holds(trades, (trade) => {
      const fields = ["spot", "strike", "lower", "upper", "cash", "rebate", "upperRebate"];
      const scaled = { ...trade, ...Object.fromEntries(fields.map((field) => [field, times(trade[field], 1024)])) };
      expectSame(trade, price(scaled) / 1024, price(trade));
    }));

  it("a rebate at expiry is worth no more than at hit when the rate is not negative", () =>
    holds(barriers, (drawn) => {
      const trade = { ...drawn, knock: "out", rebate: 2, rate: Math.abs(drawn.rate) };
      const atHit = price({ ...trade, rebateAt: "hit" });
      expect(price({ ...trade, rebateAt: "expiry" })).toBeLessThan(atHit + 1e-9 * scaleOf(trade, atHit));
    }));

  it("a discrete knock-out without rebate is worth no less than a continuous one", () =>
    holds(barriers, (drawn) => {
      const trade = { ...drawn, ...noRebate, knock: "out", monitoring: drawn.monitoring ?? 3 };
      const discrete = price(trade);
      expect(price({ ...trade, monitoring: undefined })).toBeLessThan(discrete + 1e-9 * scaleOf(trade, discrete));
    }));
});

it("the Greeks are the price's differences in spot and in calendar time, so it solves the Black-Scholes equation", () =>
  holds(europeanTrade, (trade) => {
    const { spot, maturity, monitoring, rate, dividend, vol } = trade;
    const dates =
      typeof monitoring === "number"
        ? Array.from({ length: monitoring }, (_, i) => (maturity * (i + 1)) / monitoring)
        : monitoring;
    const after = (time) =>
      price({ ...trade, maturity: maturity - time, monitoring: dates?.map((date) => date - time) });
    const [up, down] = [1e-3, -1e-3].map((bump) => exact({ ...trade, spot: spot + bump }));
    const quote = exact(trade);
    const delta = (up.price - down.price) / 2e-3;
    const gamma = (up.delta - down.delta) / 2e-3;
    const theta = (after(1e-6) - after(-1e-6)) / 2e-6;
    expect(quote.delta).toBeCloseTo(delta, 6);
    expect(quote.gamma).toBeCloseTo(gamma, 6);
    expect(quote.theta).toBeCloseTo(theta, 5);
    expect(theta + (rate - dividend) * spot * delta + ((vol * spot) ** 2 * gamma) / 2).toBeCloseTo(
      rate * quote.price,
      4,
    );
  }));
