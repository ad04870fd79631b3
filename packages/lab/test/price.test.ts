import { InputError, price, UnsupportedError } from "@thetalab/lab";
import { describe, expect, it } from "vitest";

const call = { type: "call", spot: 100, strike: 100, rate: 0.05, vol: 0.2, maturity: 1, upper: 130 };
const exact = (trade) => price(trade, { scheme: "oracle" }).price;

it("returns the result record, by auto at 1e-6", () => {
  const result = price({ ...call, id: "a" });
  expect(Object.keys(result)).toEqual(["id", "price", "delta", "gamma", "theta", "errorEstimate", "warnings"]);
  expect(result).toEqual(price({ ...call, id: "a" }, { scheme: "auto", tolerance: 1e-6 }));
});

it("gives theta per year of calendar time", () => {
  const slope = (exact({ ...call, maturity: 0.9999 }) - exact({ ...call, maturity: 1.0001 })) / 0.0002;
  expect(price(call).theta).toBeCloseTo(slope, 4);
});

describe.each(["auto", "compact", "oracle"])("with %s", (scheme) => {
  it.each([call, { ...call, spot: 129.999 }, { ...call, knock: "in", monitoring: 4 }])(
    "gives vega and rho of %j",
    (trade) => {
      const slope = (field) =>
        (exact({ ...trade, [field]: trade[field] + 1e-5 }) - exact({ ...trade, [field]: trade[field] - 1e-5 })) / 2e-5;
      const { vega, rho } = price(trade, { scheme, vega: true, rho: true });
      expect(vega / slope("vol")).toBeCloseTo(1, 4);
      expect(rho / slope("rate")).toBeCloseTo(1, 4);
    },
  );
});

it.each(["rannacher", "auto"])("gives the whole surface with %s", (scheme) => {
  const { times, spots, values } = price(call, { scheme, surface: true }).surface;
  expect([times[0], times.at(-1), spots.at(-1)]).toEqual([0, 1, 130]);
  const row = times.length >> 1;
  const column = spots.findIndex((spot) => spot > 110);
  expect(values[row][column]).toBeCloseTo(exact({ ...call, spot: spots[column], maturity: 1 - times[row] }), 2);
});

it("refuses a surface from a method with no grid, and one past the limit", () => {
  expect(() => price(call, { scheme: "oracle", surface: true })).toThrow(UnsupportedError);
  expect(() => price(call, { scheme: "implicit", surface: true, spaceSteps: 1e4, timeSteps: 1e4 })).toThrow(InputError);
});

it.each([
  [call, { scheme: "implicit", tolerance: 1e-6 }, /does not refine to a tolerance/],
  [call, { spaceSteps: 100 }, /auto chooses its own grid/],
  [{ ...call, vol: 2.5 }, {}, /for 2.5% write 0.025/],
  [{ ...call, rate: { times: [0.5], values: [0.05] } }, {}, /rate is given up to 0.5 only/],
])("warns of what may not be meant: %j with %j", (trade, options, warning) => {
  expect(price(trade, options).warnings).toEqual([expect.stringMatching(warning)]);
});

it.each([{ tolerance: 0 }, { tolerance: "1e-6" }, { scheme: 3 }, { scheme: {} }, null, { tolerence: 1e-9 }])(
  "refuses the options %j",
  (options) => expect(() => price(call, options)).toThrow(InputError),
);
