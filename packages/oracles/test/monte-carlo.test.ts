import { InputError, parseTrade, UnsupportedError } from "@thetalab/core";
import { monteCarlo } from "@thetalab/oracles";
import fc from "fast-check";
import { expect, it } from "vitest";
import { extremeTrade } from "./extreme-trades.js";
import { europeanTrade } from "./random-trades.js";
import { exact } from "./support.js";

const call = { type: "call", spot: 100, strike: 100, rate: 0.05, vol: 0.25, maturity: 1, lower: 90 };
const run = (trade, settings, request) => monteCarlo.create(settings).price(parseTrade(trade), request);

it.each([true, false])("errs by its standard error on trades of every kind, antithetic %s", (antithetic) => {
  const scores = fc.sample(europeanTrade, { seed: 3, numRuns: 150 }).flatMap((trade, seed) => {
    const { price, errorEstimate, warnings } = run(trade, { paths: 4000, seed, antithetic });
    return warnings.some((text) => text.includes("rare")) ? [] : [(price - exact(trade).price) / errorEstimate];
  });
  expect(scores.length).toBeGreaterThan(110);
  expect(Math.max(...scores.map(Math.abs))).toBeLessThan(4.5);
  expect(Math.abs(Math.hypot(...scores) / Math.sqrt(scores.length) - 1)).toBeLessThan(0.2);
});

it.each([0.5, -0.3])("discounts a rebate at hit without bias in two steps, at a rate of %d", (rate) => {
  const trade = {
    payoff: "none",
    spot: 100,
    lower: 80,
    upper: 130,
    rebate: 1,
    upperRebate: 2,
    rate,
    vol: 0.3,
    maturity: 2,
  };
  const { price, errorEstimate } = run(trade, { steps: 2 });
  expect(Math.abs(price - exact(trade).price)).toBeLessThan(4 * errorEstimate);
});

it("without the bridge prices the steps as monitoring dates, and says that this is a bias", () => {
  const { price, errorEstimate, warnings } = run(call, { bridge: false, steps: 3 }, { timeSteps: 10 });
  expect(Math.abs(price - exact({ ...call, monitoring: 10 }).price)).toBeLessThan(4 * errorEstimate);
  expect(warnings[0]).toMatch(/10 steps.*bias/);
});

it("repeats itself for a seed, and gains from mirrored paths", () => {
  expect(run(call, { seed: 2 })).toEqual(run(call, { seed: 2 }));
  expect(run(call, { seed: 2 }).price).not.toBe(run(call, { seed: 3 }).price);
  expect(run(call).errorEstimate).toBeLessThan(run(call, { antithetic: false }).errorEstimate);
});

it("gives Greeks, and says when they are noisy", () => {
  const trade = { ...call, lower: 70 };
  const result = run(trade);
  expect(result.warnings).toEqual([]);
  for (const key of ["delta", "gamma", "theta"]) expect(result[key] / exact(trade)[key]).toBeCloseTo(1, 1);
  expect(run({ ...call, payoff: "cash", monitoring: 4 }, { paths: 1000 }).warnings.join()).toContain("noisy");
});

it.each([{ strike: 500 }, { vol: 0.9, maturity: 20 }])("distrusts a price that rests on rare paths: %o", (change) => {
  expect(run({ ...call, ...change }).warnings.join()).toContain("rare paths");
});

it("settles a spot past the barrier", () => {
  const past = { ...call, spot: 85, rebate: 2, rebateAt: "expiry" };
  expect(run(past)).toMatchObject({ price: exact(past).price, theta: exact(past).theta, errorEstimate: 0 });
  expect(run({ ...past, knock: "in" })).toEqual(run({ ...past, lower: undefined }));
});

it("gives numbers or a reason on extreme trades", () => {
  for (const trade of fc.sample(extremeTrade, { seed: 5, numRuns: 200 })) {
    try {
      const { price, delta, gamma, theta, errorEstimate } = run(trade, { paths: 50 });
      expect(Number.isFinite(price + delta + gamma + theta + errorEstimate)).toBe(true);
    } catch (error) {
      expect(error).toBeInstanceOf(UnsupportedError);
      expect(error.message).toContain("narrow");
    }
  }
});

it("refuses sizes that make no sense or would not end", () => {
  for (const timeSteps of [0, 2.5, Number.NaN, 1e7, 1e12])
    expect(() => run(call, {}, { timeSteps })).toThrow(InputError);
  expect(() => run(call, { paths: 1e12 })).toThrow(InputError);
});
