import { describe, expect, it } from "vitest";
import { fitDifferences, fitErrors } from "../src/findings/fit-order.js";
import { call, downAndOut, only, orderOf, quick, upAndOut } from "./support.js";

const points = (counts, error, floor = 0) => counts.map((count) => ({ count, error: [error(count)], floor }));

describe("a fitted order", () => {
  it("uses the real ratios of the steps", () => {
    expect(fitErrors(points([30, 50, 170], (n) => 7 / n ** 2)).observed).toBeCloseTo(2, 10);
  });

  it("is negative where the error grows", () => {
    expect(fitErrors(points([10, 20, 40], (n) => n / 100)).observed).toBeCloseTo(-1, 10);
  });

  it("leaves out points at the floor, and round-off that has grown past it", () => {
    const errors = { 10: 1e-4, 20: 1e-4 / 16, 40: 1e-4 / 256, 80: 1e-9, 160: 2e-7 };
    expect(fitErrors(points([10, 20, 40, 80, 160], (n) => errors[n], 1e-7)).observed).toBeCloseTo(4, 10);
    expect(fitErrors(points([10, 20, 40], () => 1e-15, 1e-12))).toBeUndefined();
  });

  it("is erratic where the error changes sign", () => {
    expect(fitErrors(points([10, 20, 40], (n) => (n === 20 ? -1 : 1) / n ** 2)).erratic).toBe(true);
  });

  it("from differences, is blind to an error common to all the runs", () => {
    expect(fitDifferences(points([30, 50, 170], (n) => 0.3 + 7 / n ** 1.5)).observed).toBeCloseTo(1.5, 8);
  });
});

describe("a study", () => {
  it("observes each scheme's order on a jump at the barrier and under discrete monitoring", async () => {
    const monitored = { ...call, lower: 90, upper: 120 };
    const cases = [upAndOut, { ...monitored, id: "5", monitoring: 5 }, { ...monitored, id: "52", monitoring: 52 }];
    const orders = { rannacher: 2, implicit: 1, compact: 4 };
    const results = await quick({ cases, schemes: Object.keys(orders) });
    for (const { id } of cases) {
      for (const [scheme, order] of Object.entries(orders)) {
        for (const quantity of ["price", "delta", "gamma", "max"]) {
          const { observed, erratic } = orderOf(results, scheme, id, quantity);
          // A Greek's error may pass through zero at the spot, and then has to be marked as having no order.
          if (erratic && (quantity === "delta" || quantity === "gamma") && scheme === "compact") continue;
          expect(Math.abs(observed - order), `${scheme} ${id} ${quantity}`).toBeLessThan(0.2);
        }
      }
    }
    expect(results.ranking.map(({ scheme }) => scheme)).toEqual(["compact", "rannacher", "implicit"]);
  });

  it("tells the order in time from the order in space", async () => {
    const study = { cases: [downAndOut], schemes: ["implicit", "explicit"] };
    const time = await quick({ ...study, refinement: { vary: "time", spaceSteps: 50, levels: 5 } });
    for (const scheme of study.schemes) {
      expect(orderOf(time, scheme, "down")).toMatchObject({ against: "timeSteps", observed: expect.closeTo(1, 1) });
    }
    const space = await quick({ ...study, refinement: { vary: "space", timeSteps: 20, levels: 5 } });
    expect(orderOf(space, "implicit", "down", "max")).toMatchObject({
      against: "spaceSteps",
      observed: expect.closeTo(2, 1),
    });
  });

  it("shows Crank-Nicolson's gamma diverging on a jump", async () => {
    const results = await quick({
      cases: [{ ...call, lower: 95, upper: 110, spot: 100, maturity: 0.5, rate: 0.05, monitoring: 5 }],
      schemes: ["crank-nicolson"],
    });
    expect(orderOf(results, "crank-nicolson", "1", "gamma").observed).toBeLessThan(-0.5);
  });

  it("is not misled by round-off on grids far finer than a scheme needs", async () => {
    const results = await quick({ cases: [downAndOut], schemes: ["compact"], refinement: { levels: 8 } });
    expect(results.runs).toHaveLength(8);
    expect(orderOf(results, "compact", "down").observed).toBeCloseTo(4, 1);
  });

  it("refines a pricer by what it reads, and runs one that reads nothing once", async () => {
    const results = await quick({ cases: [downAndOut], schemes: ["ritchken", "monte-carlo", "oracle"] });
    expect(orderOf(results, "monte-carlo", "down")).toMatchObject({
      against: "paths",
      observed: expect.closeTo(0.5, 1),
    });
    expect(orderOf(results, "ritchken", "down").against).toBe("timeSteps");
    expect(only(results.runs, { scheme: "oracle" })).toMatchObject([{ spaceSteps: 0, timeSteps: 0, error: 0 }]);
  });
});
