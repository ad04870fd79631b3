import type { Condition, Scheme } from "@thetalab/core";
import type { Arbitrary } from "fast-check";
import type { Draft } from "../cases/draft.js";
import type { Case, Violation } from "../verdict.js";

/** One thing that may be true of a scheme. */
export interface Property {
  /** False if it says nothing of a scheme of this kind. By default it applies. */
  appliesTo?(scheme: Scheme): boolean;
  /** Where the scheme says that it holds. */
  claim(scheme: Scheme): Condition | undefined;
  /** True if that condition was declared for something else, so that failing inside it breaks no claim. */
  readonly borrowsClaim?: boolean;
  /** True if a trial makes its own series of grids. It then costs more, so there are fewer, and all are inside. */
  readonly refines?: boolean;
  /** The finest mesh that a trial can afford. Default 128. */
  readonly mostCells?: number;
  drafts(scheme: Scheme): Arbitrary<Draft>;
  /** Throws what the scheme throws. */
  test(scheme: Scheme, given: Case): Violation | undefined;
}

/** A claim that is made for every grid. */
export function always(text: string): Condition {
  return { text, maxStep: () => Number.POSITIVE_INFINITY };
}
