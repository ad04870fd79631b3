import { expect, test } from "vitest";
import { differing, reproduced, testPaper } from "./reproduced.js";

const run = reproduced("umeorah");
const { from, row, paper } = run;

testPaper(run, [
  ...["Table 1", "Table 2: N", "Table 2: plain", "Table 2: antithetic", "Table 3", "Table 4"],
  ...["Figure 1a", "Figure 1b", "Figures 2 and 4", "Figure 3", "Figure 5", "Figure 6", "Figure 7"],
]);

test("the exact values, and Table 4 with no rebate or one at the hit, agree with the oracle and the solver", () => {
  const right = from(/^Exact values|no rebate|at hit/);
  expect(right).toHaveLength(10 + 9 + 27);
  expect(differing(right)).toEqual([]);
  for (const { ours, truth } of right) expect(ours).toBeCloseTo(truth, 5);
});

test("Table 4's terms at expiry differ away from the barrier, with the true value and the reason", () => {
  const late = from(/at expiry/);
  expect(late.filter(({ agrees }) => agrees).map((each) => each.row)).toEqual(["120", "120", "120"]);
  expect(differing(late)).toHaveLength(24);
  for (const { reason, ours, truth } of differing(late)) {
    expect(reason).toContain("discounts twice");
    expect(ours).toBeCloseTo(truth, 5);
  }
  expect(late[0].printed).toBe("4.4959");
  expect(late[0].truth).toBeCloseTo(4.7272, 4);
});

test("the stated scheme does not give the Crank-Nicolson columns", () => {
  const [coarsest] = from(/^Table 1$/);
  const [highest] = from(/^Table 2, Crank/);
  expect(coarsest).toMatchObject({ printed: "11.4090", agrees: false, ours: expect.closeTo(11.3778, 3) });
  expect(highest).toMatchObject({ printed: "30.5945", agrees: false, ours: expect.closeTo(30.8026, 4) });
  expect(highest.reason).toContain("wrong sign");
  expect(coarsest.reason).toContain("not known");
});

test("long steps make gamma ripple under both kinds of monitoring, and the restriction stops it", () => {
  const labels = run.exhibit("Largest errors of the Greeks").rows.map(([label]) => label);
  const ripples = labels.map((label) => row("Largest errors of the Greeks", label)[3]);
  for (const [coarse, stated, restricted] of [ripples.slice(0, 3), ripples.slice(3)]) {
    expect(coarse).toBeGreaterThan(0.01);
    expect(restricted).toBeLessThan(stated / 4);
  }
});

test("a quick run says that it takes fewer paths, and its prices are within four of its standard errors", () => {
  expect(paper.sections.flatMap(({ text }) => text).join()).toContain("5,000 paths, not the paper's 100,000");
  const simulated = from(/Monte Carlo/);
  expect(simulated).toHaveLength(16);
  for (const { ours, truth, source, row: spot } of simulated) {
    expect(Math.abs(ours - truth)).toBeLessThan(4 * row(source.replace(",", ":"), spot)[4]);
  }
});
