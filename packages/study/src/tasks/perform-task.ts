import type { Registry } from "@thetalab/core";
import { analyse, check, map } from "./ask-harness.js";
import { describeCase } from "./describe-case.js";
import { describeScheme, listMethods } from "./describe-scheme.js";
import { findReference } from "./find-reference.js";
import { measureRun } from "./measure-run.js";
import { faultOf, type Outcome } from "./outcome.js";
import { takeProfile } from "./take-profile.js";
import { timeRun } from "./time-run.js";

const tasks = {
  listMethods,
  describeScheme,
  describeCase,
  findReference,
  measureRun,
  takeProfile,
  timeRun,
  check,
  analyse,
  map,
};

/** Every step of a study that runs a plugin's code, and so may throw or never return. */
export type Tasks = typeof tasks;

/** A piece of a study, as plain data to be sent to `performTask` in another thread. */
export interface Task {
  readonly kind: string;
  readonly input: unknown;
}

/** Does one task with a registry's plugins. What they throw becomes part of the outcome. */
export function performTask(registry: Registry, { kind, input }: Task): Outcome {
  try {
    return { value: tasks[kind as keyof Tasks](registry, input as never) };
  } catch (error) {
    return faultOf(error);
  }
}
