import { InputError, notionalOf, parseTrade, UnsupportedError } from "@thetalab/core";
import { ritchken } from "@thetalab/oracles";
import fc from "fast-check";
import { expect, it } from "vitest";
import { europeanTrade } from "./random-trades.js";
import { exact } from "./support.js";

const call = { type: "call", spot: 95, strike: 100, lower: 90, rate: 0.1, vol: 0.25, maturity: 1 };
const run = (trade, timeSteps) => ritchken.price(parseTrade(trade), { timeSteps });
const lastDigit = (trade, steps, printed) => Math.abs(Math.round((run(trade, steps).price - printed) * 1e4));

// Babasola, Ngare and Owoloko, Table 1: steps, call, put. The puts left out are in the next test.
it.each([
  [25, 6.0069, 0.0322],
  [50, 5.9942],
  [75, 5.9899, 0.0338],
  [100, 5.9997, 0.0409],
  [150, 5.9976, 0.0412],
  [200, 5.9986, 0.0424],
  [250, 5.998, 0.0425],
  [300, 5.9976, 0.0425],
  [350, 5.9979, 0.0429],
  [400, 5.9977, 0.0429],
  [450, 5.9975, 0.0429],
  [500, 5.9974, 0.043],
  [1000, 5.9972],
  [2000, 5.997],
  [3000, 5.9969],
  [4000, 5.9968, 0.0433],
])("gives the printed prices at %d steps, to one in the last digit", (steps, ...printed) => {
  printed.forEach((value, i) => {
    expect(lastDigit({ ...call, type: i ? "put" : "call" }, steps, value)).toBeLessThanOrEqual(1);
  });
});

it("is nearer the true put than the table where the two differ, apart from a misprint at 50 steps", () => {
  const put = { ...call, type: "put" };
  expect(lastDigit(put, 50, 0.0334)).toBe(0);
  for (const [steps, printed] of [
    [1000, 0.043],
    [2000, 0.0431],
    [3000, 0.0432],
  ]) {
    expect(Math.abs(run(put, steps).price - exact(put).price)).toBeLessThan(exact(put).price - printed);
  }
});

it("nears the true price and Greeks on continuous trades of every kind", () => {
  const trades = europeanTrade.map((trade) => ({ ...trade, monitoring: undefined }));
  for (const trade of fc.sample(trades, { seed: 11, numRuns: 100 })) {
    const [tree, truth] = [run(trade, 1500), exact(trade)];
    // A jump at the strike falls anywhere between two layers, which costs an error of the order of their spacing.
    const jumps = trade.payoff !== "vanilla" && trade.strike !== undefined;
    const allowed = notionalOf(parseTrade(trade)) * (jumps ? 0.02 : 5e-4);
    const move = trade.spot * trade.vol * Math.sqrt(trade.maturity);
    expect(Math.abs(tree.price - truth.price)).toBeLessThan(allowed);
    expect(Math.abs(tree.delta - truth.delta) * move).toBeLessThan(4 * allowed);
    expect(Math.abs(tree.gamma - truth.gamma) * move * move).toBeLessThan(10 * allowed);
  }
});

it("takes more steps for a near barrier, and says so", () => {
  const trade = { ...call, spot: 90.5 };
  const { price, warnings } = run(trade, 100);
  expect(warnings).toEqual([expect.stringMatching(/took 2\d\d\d time steps, not 100/)]);
  expect(price).toBeCloseTo(exact(trade).price, 3);
});

it("warns of steps too coarse for a wild trade", () => {
  expect(run({ ...call, lower: undefined, vol: 0.9, maturity: 20 }, 100).warnings.join()).toContain("forward");
});

it("settles a spot past the barrier", () => {
  const past = { ...call, spot: 85, rebate: 2 };
  expect(run(past).price).toBe(2);
  expect(run({ ...past, knock: "in" })).toEqual(run({ ...past, lower: undefined }));
});

it("refuses what it cannot do", () => {
  for (const change of [{ monitoring: 12 }, { spot: 90.001 }, { vol: 1e-6 }, { exercise: "american" }]) {
    expect(() => run({ ...call, ...change })).toThrow(UnsupportedError);
  }
  for (const steps of [0, 1.5, 1e7, 1e12]) expect(() => run(call, steps)).toThrow(InputError);
});
