import { price } from "@thetalab/lab";
import { describe, expect, it } from "vitest";
import { exact, expectation, expectPrice, market, priced } from "./support.js";

const call = { ...market, type: "call", strike: 95 };
const paying = (trade, amount, time = 0.4) => ({ ...trade, cashDividends: [{ time, amount }] });

describe.each([1, 10, 40, 70])("one dividend of %d agrees with an integral over the density at its date", (amount) => {
  it.each([
    ["a call", call],
    ["a put that is paid in the asset", { ...call, type: "put", payoff: "asset", vol: 0.45, upper: 115 }],
    ["a drop through a barrier", { ...call, type: "put", strike: 110, lower: 70 }],
    ["a drop through a barrier with a rebate", { ...call, lower: 90, rebate: 3 }],
  ])("for %s", (_, trade) => {
    const worth = (spot) => exact({ ...trade, spot: Math.max(spot - amount, 1e-9), maturity: 0.6 });
    const earlyRebate = trade.rebate ? exact({ ...trade, payoff: "none", maturity: 0.4 }) : 0;
    const later = expectation(trade, 0.4, worth, [amount, trade.lower + amount]);
    expectPrice(paying(trade, amount), earlyRebate + later, 1e-6);
  });
});

it.each(["european", "american"])("has a %s delta that agrees with repricing, under a large dividend", (exercise) => {
  const trade = paying({ ...call, lower: 60, exercise }, 25);
  const slope = (priced({ ...trade, spot: 100.25 }, 1e-6) - priced({ ...trade, spot: 99.75 }, 1e-6)) / 0.5;
  expect(Math.abs(price(trade).delta - slope)).toBeLessThan(1e-4);
});

it("lets an American call be exercised just before the drop", () => {
  const trade = { ...call, dividend: 0 };
  const worth = (spot) => Math.max(spot - 95, exact({ ...trade, spot: Math.max(spot - 8, 1e-9), maturity: 0.6 }));
  expectPrice(paying({ ...trade, exercise: "american" }, 8), expectation(trade, 0.4, worth, []));
});

it("shows where that exercise begins", () => {
  const trade = { ...call, dividend: 0 };
  const [{ time, lower }, ...others] = price(paying({ ...trade, exercise: "american" }, 8), {
    exerciseBoundary: true,
  }).exerciseBoundary;
  expect([time, others]).toEqual([0.4, []]);
  expect(exact({ ...trade, spot: lower - 8, maturity: 0.6 })).toBeCloseTo(lower - 95, 1);
});

it("shows no exercise of a put while waiting for the dividend is worth more at every spot", () => {
  const put = paying({ ...call, type: "put", dividend: 0, exercise: "american" }, 3);
  expect(price(put, { tolerance: 1e-4, exerciseBoundary: true }).exerciseBoundary[0].time).toBeCloseTo(0.4, 10);
});

describe("a dividend that carries the spot far beyond its usual reach", () => {
  const put = { ...market, dividend: 0, type: "put", strike: 100, vol: 0.1 };

  it("is followed at once by the exercise of an American put", () =>
    expectPrice(paying({ ...put, exercise: "american" }, 45), 145 * Math.exp(-0.05 * 0.4) - 100));

  it("leaves time to exercise before the next monitoring date", () => {
    const trade = { ...put, exercise: "american", lower: 60, monitoring: 52 };
    expectPrice(paying(trade, 60, 0.105), 160 * Math.exp(-0.05 * 0.105) - 100, 1e-4);
  });

  it("knocks a Bermudan in as it does a European", () => {
    const trade = paying({ ...put, knock: "in", lower: 50 }, 45);
    expectPrice({ ...trade, exercise: "bermudan", exerciseDates: [1] }, priced(trade, 1e-7), 1e-4);
  });
});

it("drops before monitoring on the same date, whatever the round-off in the two times", () => {
  const trade = { ...call, lower: 90, monitoring: [0.3, 1] };
  const sameDate = priced(paying(trade, 8, 0.3), 1e-7);
  expectPrice(paying(trade, 8, 0.1 + 0.2), sameDate, 1e-6);
  expect(priced(paying(trade, 8, 0.29))).toBeCloseTo(sameDate, 1);
  expect(priced(paying(trade, 8, 0.31))).toBeGreaterThan(sameDate + 0.5);
});

it("counts a drop through a barrier at maturity as a hit", () => {
  const put = { ...call, type: "put", lower: 85 };
  const worth = (spot) => (spot - 3 > 85 ? Math.max(95 - (spot - 3), 0) : 0);
  expectPrice(paying(put, 3, 1), expectation(put, 1, worth, [88, 98]), 1e-6);
});

it("warns when the dividends dwarf a barrier that they can reach", () => {
  expect(price(paying({ ...call, lower: 2 }, 95)).warnings).toEqual([expect.stringMatching(/cash dividends/)]);
});
