import { InputError, UnsupportedError } from "@thetalab/core";
import type { Failure } from "../results/run.js";

/** Why a task gave nothing. `field` is that of an `InputError`. */
export interface Fault {
  readonly fault: Failure["kind"];
  readonly reason: string;
  readonly field?: string;
}

/** What a task gives, as plain JSON. */
export type Outcome<T = unknown> = { readonly value: T } | Fault;

/** Thrown for a run that is too large to try. */
export class OverBudget extends Error {}

/** Whatever a plugin threw, as a fault. */
export function faultOf(error: unknown): Fault {
  const reason = String(Object(error).message ?? error).slice(0, 1000) || "it threw an error with no message";
  if (error instanceof InputError) return { fault: "failed", reason, field: error.field };
  return {
    fault: error instanceof UnsupportedError ? "refused" : error instanceof OverBudget ? "skipped" : "failed",
    reason,
  };
}
