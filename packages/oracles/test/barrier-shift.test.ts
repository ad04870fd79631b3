import { parseTrade, UnsupportedError } from "@thetalab/core";
import { barrierShift } from "@thetalab/oracles";
import { expect, it } from "vitest";
import { exact } from "./support.js";

const call = { type: "call", spot: 100, strike: 100, rate: 0.1, vol: 0.3, maturity: 0.2, lower: 93, monitoring: 50 };
const run = (trade) => barrierShift.price(parseTrade(trade));

it.each([{}, { knock: "in" }, { type: "put", lower: undefined, upper: 107 }, { upper: 120 }])(
  "removes nine tenths of the continuous price's error, and calls itself an approximation: %o",
  (change) => {
    const trade = { ...call, ...change };
    const truth = exact(trade).price;
    const { price, warnings } = run(trade);
    expect(Math.abs(price - truth)).toBeLessThan(
      0.1 * Math.abs(exact({ ...trade, monitoring: undefined }).price - truth),
    );
    expect(warnings).toEqual([expect.stringContaining("approximation")]);
  },
);

it("warns again beside the barrier", () => {
  expect(run({ ...call, lower: 99.5 }).warnings[1]).toContain("poor");
});

it("shifts nothing under continuous monitoring", () => {
  const trade = { ...call, monitoring: undefined };
  expect(run(trade)).toMatchObject({ price: exact(trade).price, warnings: [] });
});

it.each([{ monitoring: [0.05, 0.2] }, { monitoring: [0.05, 0.1] }, { spot: 80 }])("refuses %o", (change) => {
  expect(() => run({ ...call, ...change })).toThrow(UnsupportedError);
});
