import { expect, test } from "vitest";
import { differing, reproduced, testPaper } from "./reproduced.js";

const run = reproduced("lothgren");
const { from, row } = run;

testPaper(
  run,
  ["5", "6", "7", "8a", "8b", "9a", "9b", "10a", "10b"].map((figure) => `Figure ${figure}:`),
);

test("the twelve errors that the text quotes agree", () => {
  expect(from(/in the text/)).toHaveLength(12);
  expect(differing(from(/in the text/))).toEqual([]);
});

// The errors at Δx = 0.004, 0.002 and 0.001 are from independent code.
test.each([
  ["Crank-Nicolson", [7.39e-4, 3.64e-4, 1.8e-4], 1],
  ["Rannacher R = 1", [4.64e-5, 1.16e-5, 2.9e-6], 2],
  ["Rannacher R = 2", [6.89e-5, 1.72e-5, 4.3e-6], 2],
])("at λ = 10, %s has the errors %j, of order %i", (name, errors, order) => {
  const cells = row("Largest errors, strike on a node", `${name}, λ = 10`);
  expect(cells.slice(-4, -1).map((error) => Number(error.toPrecision(3)))).toEqual(errors);
  expect(cells.at(-1)).toBeCloseTo(order, 1);
});

test("each λ has its curve", () => {
  const { curves } = run.exhibit("Figure 6: Crank-Nicolson, the paper's mesh");
  expect(curves.map(({ name }) => name)).toEqual([3, 4, 5, 6, 10].map((lambda) => `λ = ${lambda}`));
});

test("only R = 2 gives second order in gamma", () => {
  const order = (name) => row("Largest errors in gamma", name).at(-1);
  expect(order("Rannacher R = 2")).toBeCloseTo(2, 1);
  expect(order("Rannacher R = 1")).toBeCloseTo(1, 1);
  expect(order("Crank-Nicolson")).toBeCloseTo(-1, 1);
});

test("an error at round-off is shown as such, and kept out of the order", () => {
  const { rows, notes } = run.exhibit("Largest errors after extrapolation");
  const [finest, order] = rows.find(([label]) => label === "Rannacher R = 1, equation 18, λ = 3").slice(-2);
  expect(finest.text).toMatch(/^\(.*\)$/);
  expect(notes.join()).toContain("round-off");
  expect(order.value).toBeGreaterThan(3.8);
});
