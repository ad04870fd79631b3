import { expect, test } from "vitest";
import { differing, reproduced, testPaper } from "./reproduced.js";

const run = reproduced("babasola");
const { from } = run;

testPaper(run, [
  ...["Table 1: the tree", "Table 2: the tree", "Table 1: Crank-Nicolson", "Table 2: Crank-Nicolson"],
  ...["Figure 1a", "Figure 1b"],
]);

test("the four exact values agree", () => {
  expect(from(/Exact/).map(({ agrees }) => agrees)).toEqual([true, true, true, true]);
});

test("Ritchken's tree gives Table 1, but for a misprint and a few of the longest runs", () => {
  const tree = from(/Table 1, tree/);
  expect(tree).toHaveLength(32);
  expect(differing(tree).map(({ source, row }) => `${source.split(", ")[2]} ${row}`)).toEqual([
    "call 4000",
    "put 50",
    "put 1000",
    "put 2000",
    "put 3000",
  ]);
  expect(tree.filter(({ reason }) => reason?.includes("misprint")).map(({ printed }) => printed)).toEqual(["0.0344"]);
});

test("Table 2's tree is not Ritchken's, which converges", () => {
  const calls = from(/Table 2, tree, call/);
  expect(calls.slice(0, 4).map(({ ours, agrees }) => [ours.toFixed(4), agrees])).toEqual([
    ["0.0676", false],
    ["0.0826", true],
    ["0.0838", false],
    ["0.0843", false],
  ]);
  expect(calls[0].reason).toContain("one layer late");
  expect(calls.at(-1).ours).toBeCloseTo(calls.at(-1).truth, 3);
});

test("our mesh keeps Crank-Nicolson within the last printed digit of the true price", () => {
  const finest = from(/Crank-Nicolson/).filter(({ row }) => row === "4000");
  expect(finest).toHaveLength(4);
  for (const { ours, truth } of finest) expect(ours).toBeCloseTo(truth, 4);
});

test("the two curves of Figure 1 add up to the plain call", () => {
  const [into, plain] = run.exhibit("Figure 1a: the down-and-in call").curves;
  const [out] = run.exhibit("Figure 1b: the down-and-out call").curves;
  for (const [i, [, price]] of plain.points.entries())
    expect(into.points[i][1] + out.points[i][1]).toBeCloseTo(price, 3);
});
