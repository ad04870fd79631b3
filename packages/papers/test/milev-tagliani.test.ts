import { expect, test } from "vitest";
import { differing, reproduced, testPaper } from "./reproduced.js";

const run = reproduced("milev-tagliani");
const { from, row, exhibit } = run;

testPaper(run, ["Table 1", "Table 1: Monte Carlo", "Figure 1: today's price", "Figure 1: today's delta", "Figure 3"]);

test("the Duffy column agrees at the nodes, and only there", () => {
  const agreeing = from(/Duffy/).filter(({ agrees }) => agrees);
  expect(agreeing.map((each) => each.row)).toEqual(["95", "100", "110"]);
  expect(agreeing.map(({ ours }) => ours.toFixed(5))).toEqual(["0.17315", "0.23138", "0.16616"]);
});

test("the variant and Crank-Nicolson coincide, and neither gives its column", () => {
  const [plain, variant] = [from(/Crank-Nicolson/), from(/Variant/)];
  expect(differing([...plain, ...variant])).toHaveLength(10);
  expect(plain[2].truth).toBeCloseTo(0.232508, 6);
  expect(Math.abs(plain[2].ours - variant[2].ours)).toBeLessThan(1e-5);
});

test("both step bounds lie below the steps at which their properties are lost", () => {
  const steps = (label) => row("The variant's longest time step", label).map((step) => Number(step.toPrecision(4)));
  expect(steps("No negative entry (bound 9)")).toEqual([0.01997, 0.02423]);
  expect(steps("Positive eigenvalues (bound 10)")).toEqual([0.009989, 0.01193]);
});

test("beyond its bound the variant dips as Crank-Nicolson does, and within it follows the true curve", () => {
  for (const name of ["Crank-Nicolson", "Variant"]) {
    expect(row("Lowest values at Δt = 0.01", `${name}, 12 dates`)[0]).toBeCloseTo(-3.1, 1);
  }
  const [variant, truth] = exhibit("The variant within bound 9: today's price, 12 dates").curves;
  for (const [spot, price] of truth.points.slice(1, -1)) {
    const [, ours] = variant.points.find(([node]) => Math.abs(node - spot) < 1e-6);
    expect(Math.abs(ours - price)).toBeLessThan(0.015);
  }
});

test("at low volatility the implicit scheme goes negative, and the variant and Duffy's do not", () => {
  const lowest = (name) => row("Lowest values at σ = 0.01", name)[0];
  expect(lowest("Implicit")).toBeCloseTo(-1.4, 1);
  expect(Math.min(lowest("Variant"), lowest("Duffy"))).toBeGreaterThanOrEqual(0);
});

test("the surface has a value for each spot and time, from today on", () => {
  const { x, y, values } = exhibit("Figure 3: the value by spot and time");
  expect(values.map((level) => level.length)).toEqual(y.values.map(() => x.values.length));
  expect(y.values[0]).toBeCloseTo(0, 10);
  expect(values[0][x.values.indexOf(100)]).toBeCloseTo(6.4112, 2);
});
