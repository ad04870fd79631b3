import { createLab, defineScheme, standardParts } from "@thetalab/lab";
import { performTask, runStudy } from "../src/index.js";

export const call = { type: "call", spot: 95, strike: 100, rate: 0.1, vol: 0.25, maturity: 1 };
export const downAndOut = { id: "down", ...call, lower: 90 };
export const upAndOut = { id: "up", ...call, upper: 110 };

/** Runs a study with no timings, checks or profiles, unless it asks for them. */
export function quick(study, lab = createLab(), options = {}) {
  return runStudy({ timing: false, checks: false, detailedCases: 0, ...study }, lab, options);
}

export const only = (list, fields) =>
  list.filter((entry) => Object.entries(fields).every(([key, value]) => entry[key] === value));

export const orderOf = (results, scheme, id, quantity = "price") =>
  only(results.orders, { scheme, case: id, quantity })[0];

/** A scheme of the standard parts around a step. */
export function stepping(name, step, claims = {}) {
  const start = (operator) => (u, at) => step(operator, u, at);
  return defineScheme({ ...standardParts, name, description: name, stepper: { name, order: 1, start, ...claims } });
}

/** A worker in this thread, which shows each task to `watch`. An outcome that `watch` returns stands for the task's. */
export function watched(lab, watch) {
  return { perform: async (task) => watch(task) ?? JSON.parse(JSON.stringify(performTask(lab, task))) };
}

/** Results as JSON, without what a clock measured. */
export function timeless(results) {
  return JSON.parse(JSON.stringify(results, (key, value) => (/^(seconds|provenance)$/.test(key) ? undefined : value)));
}
