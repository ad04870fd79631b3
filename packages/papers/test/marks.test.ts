import { InputError } from "@thetalab/core";
import { createLab } from "@thetalab/lab";
import { expect, test } from "vitest";
import { compare } from "../src/compare.js";
import { reproduce } from "../src/index.js";
import { differing, reproduced } from "./reproduced.js";

const place = { source: "Table 1", row: "1" };

test.each([
  ["3.7590", 3.758946, true],
  ["3.7590", 3.75889, false],
  ["3.7590", 3.75911, false],
  ["3.759", 3.7582, true],
  ["1.77e-6", 1.779e-6, true],
  ["1.77e-6", 1.781e-6, false],
  ["0.0000", Number.NaN, false],
])("printed %s against %d: agreement is %s", (printed, ours, agrees) => {
  expect(compare({ ...place, printed, ours }).agrees).toBe(agrees);
});

test("an exact value is judged by the true one, and a method's result by ours", () => {
  const claim = { ...place, printed: "1.00", ours: 2, truth: 1 };
  expect(compare({ ...claim, against: "truth" }).agrees).toBe(true);
  expect(compare(claim).agrees).toBe(false);
});

test("a suspected mistake is the reason only if it gives the printed number", () => {
  const reasonFor = (ours, value) =>
    compare({ ...place, printed: "1.00", ours, suspect: { value, reason: "a slip" } }).reason;
  expect([reasonFor(2, 1), reasonFor(2, 1.1), reasonFor(1, 1)]).toEqual(["a slip", undefined, undefined]);
});

/** A lab in which one pricer is a little off. */
function labWithShifted(name) {
  const lab = createLab();
  const pricer = lab.method(name);
  const price = (...given) => {
    const valuation = pricer.price(...given);
    return { ...valuation, price: valuation.price + 3e-4 };
  };
  return { ...lab, method: (spec) => (spec === name ? { ...pricer, price } : lab.method(spec)) };
}

test.each([
  ["oracle", /Exact/, "The exact values are right."],
  ["ritchken", /Table 1, tree/, "Table 1's tree columns are Ritchken's method, apart from a few entries."],
])("marks and findings change when the numbers of %s do", (name, source, statement) => {
  const { from, findings } = reproduced("babasola", labWithShifted(name));
  expect(differing(from(source))).toEqual(from(source));
  expect(findings.filter(({ confirmed }) => !confirmed).map((each) => each.statement)).toContain(statement);
});

test("progress rises to the count of sections", () => {
  const shares = [];
  reproduce("babasola", createLab(), { onProgress: (done, total) => shares.push(done / total) });
  expect(shares).toEqual([0.25, 0.5, 0.75, 1]);
});

test("an unknown paper is refused with the names", () => {
  expect(() => reproduce("hull", createLab())).toThrow(InputError);
  expect(() => reproduce("hull", createLab())).toThrow("give one of umeorah, lothgren, milev-tagliani, babasola");
  expect(() => reproduce("Löthgren", createLab())).toThrow("did you mean lothgren?");
});
