import { standardBoundaries } from "@thetalab/boundaries";
import { buildProblem, defineScheme, InputError, parseTrade, planGrid, UnstableError, withParts } from "@thetalab/core";
import {
  cellAverage,
  crankNicolson,
  explicit,
  implicit,
  milevTagliani,
  rannacher,
  standardParts,
  upwindStencil,
} from "@thetalab/schemes";
import { expect, it } from "vitest";

const call = { type: "call", spot: 100, strike: 100, rate: 0.05, vol: 0.2, maturity: 1, lower: 90 };
const problemOf = (change = {}) => buildProblem(parseTrade({ ...call, ...change }), standardBoundaries);

function stepsSeen(change, timeSteps) {
  const seen = [];
  const stepper = {
    name: "watched",
    order: 1,
    start: (operator) => (u, step) => {
      seen.push({ ...step });
      operator.solve(u, step.dt, u, step.from + step.dt);
    },
  };
  withParts(implicit, { stepper }).solve(problemOf(change), { spaceSteps: 40, timeSteps });
  return seen;
}

it("puts dates on time levels, and tells the stepper that the data are rough again", () => {
  const steps = stepsSeen({ monitoring: [0.25, 1] }, 6);
  expect(steps.map((step) => step.sinceRough)).toEqual([0, 1, 2, 3, 4, 0, 1]);
  expect(steps[5].from).toBeCloseTo(0.75, 14);
});

it("puts a curve's knots on time levels, where a memory restarts but damping does not", () => {
  const steps = stepsSeen({ rate: { times: [0.5, 1], values: [0.01, 0.05] } }, 4);
  expect(steps.map((step) => step.sinceDate)).toEqual([0, 1, 0, 1]);
  expect(steps.map((step) => step.sinceRough)).toEqual([0, 1, 2, 3]);
});

it("keeps a step bound by default, and warns when made to exceed it", () => {
  const { maxStep, allowedStep } = planGrid(explicit, problemOf(), { spaceSteps: 200 });
  expect(maxStep).toBeLessThanOrEqual(allowedStep);
  expect(explicit.solve(problemOf(), { spaceSteps: 200 }).warnings).toEqual([]);
  const forced = explicit.solve(problemOf(), { spaceSteps: 200, timeSteps: Math.floor(1 / allowedStep) });
  expect(forced.warnings[0]).toMatch(/exceeds the scheme's bound.*take \d+ time steps/);
});

it.each([20, 200])("says that an explicit run of %d steps is unstable, and gives no price", (timeSteps) => {
  const solve = () => explicit.solve(problemOf(), { spaceSteps: 1000, timeSteps });
  expect(solve).toThrow(UnstableError);
  expect(solve).toThrow(/unstable.*take \d+ time steps/);
});

it("sees a blow-up that runs on through monitoring dates", () => {
  expect(() => explicit.solve(problemOf({ monitoring: 12 }), { spaceSteps: 100, timeSteps: 36 })).toThrow(
    UnstableError,
  );
});

it("warns of ringing, of strong drift and of a coarse mesh", () => {
  const warningsOf = (scheme, change, grid) => scheme.solve(problemOf(change), grid).warnings.join();
  expect(warningsOf(crankNicolson, {}, { spaceSteps: 800, timeSteps: 10 })).toMatch(/too long to damp/);
  expect(warningsOf(rannacher.create(), {}, { spaceSteps: 800, timeSteps: 10 })).toBe("");
  expect(warningsOf(implicit, { vol: 0.002 }, { spaceSteps: 100 })).toMatch(/Péclet/);
  expect(warningsOf(implicit, {}, { spaceSteps: 6 })).toMatch(/coarse/);
  expect(warningsOf(rannacher.create(), { monitoring: 52 }, { timeSteps: 200 })).toMatch(
    /few time steps between dates/,
  );
});

it("warns of a mesh that stops short of a barrier or of the spot's moves", () => {
  const short = milevTagliani.create({ smax: 120 });
  for (const change of [{ upper: 121 }, {}]) {
    expect(short.solve(problemOf(change), { spaceSteps: 60 }).warnings).toEqual([expect.stringMatching(/stops short/)]);
  }
});

it("derives the claims anew when a part is swapped", () => {
  expect(crankNicolson.claims.order).toEqual({ time: 2, space: 2 });
  expect(withParts(crankNicolson, { stencil: upwindStencil }).claims.order).toEqual({ time: 2, space: 1 });
});

it("keeps a paper's step bound when only the smoothing is swapped", () => {
  const paper = milevTagliani.create();
  expect(withParts(paper, { smoothing: cellAverage }).claims.stepBound).toBe(paper.claims.stepBound);
  expect(withParts(paper, { stencil: upwindStencil }).claims.stepBound).toBeUndefined();
});

it("names a part that is missing", () => {
  expect(() => defineScheme({ ...standardParts, name: "mine", description: "", mesh: undefined })).toThrow(
    /mine's mesh is missing/,
  );
});

it.each([
  [{ spaceSteps: 2 }, /spaceSteps is 2/],
  [{ spaceSteps: 1e9 }, /spaceSteps is 1000000000/],
  [{ timeSteps: 1.5 }, /timeSteps is 1.5/],
  [{ spaceSteps: 1e4, timeSteps: 1e7 }, /spaceSteps × timeSteps/],
])("refuses the grid %j", (grid, message) => {
  expect(() => implicit.solve(problemOf(), grid)).toThrow(InputError);
  expect(() => implicit.solve(problemOf(), grid)).toThrow(message);
});

it("solves on 100,000 nodes without losing digits", () => {
  const [coarse, fine] = [10_000, 100_000].map((spaceSteps) =>
    rannacher.create().solve(problemOf(), { spaceSteps, timeSteps: 50 }),
  );
  expect(fine.spaceSteps).toBe(100_000);
  expect(fine.price).toBeCloseTo(coarse.price, 6);
  expect(fine.gamma).toBeCloseTo(coarse.gamma, 6);
});
