import type { Problem, Scheme, TradeInput } from "@thetalab/core";
import type { Analysis, PositivityMap } from "./analysis/analysis.js";
import type { PropertyName, PropertyResult } from "./verdict.js";

export type * from "./analysis/analysis.js";
export * from "./verdict.js";

/** How a scheme is checked. */
export interface CheckOptions {
  /** Default 1. */
  readonly seed?: number;
  /** Cases on each side of a condition. Default 100. */
  readonly runs?: number;
  /** Default: all. */
  readonly properties?: readonly PropertyName[];
  /** The plugin files that a replay command must name. */
  readonly plugins?: readonly string[];
  /** Called before each case, with the number of properties finished. */
  readonly onProgress?: (progress: { property: PropertyName; done: number; total: number }) => void;
}

/** The verdict on each property of a scheme. */
export declare function checkScheme(scheme: Scheme, options?: CheckOptions): PropertyResult[];
/** The matrices of a scheme with parts on one problem and grid. */
export declare function analyseScheme(
  scheme: Scheme,
  problem: Problem,
  grid?: { readonly spaceSteps?: number; readonly timeSteps?: number },
): Analysis;
/** Where a scheme stays positive. */
export declare function mapPositivity(
  scheme: Scheme,
  options?: {
    readonly trade?: TradeInput;
    readonly spaceSteps?: number;
    readonly vols?: readonly number[];
    readonly timeSteps?: readonly number[];
  },
): PositivityMap;
