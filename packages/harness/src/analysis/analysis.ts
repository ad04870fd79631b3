import type { Complex } from "@thetalab/core";

/** A largest time step in years: 0 if no step will do, and `any` if there is no limit. */
export type StepLimit = number | "any";

/** A measured limit on the step, beside the declared one. */
export interface StepLimits {
  /** By bisection: the property holds at every step tried up to this one. */
  readonly sharp: StepLimit;
  /** Null if the scheme declares none. */
  readonly declared: StepLimit | null;
  readonly condition: string | null;
}

/** The map from the interior values at one time level to those at the next, once any damped start is over. */
export interface IterationMatrix {
  readonly size: number;
  /** 1, but for a stepper with a memory, which has no one-step map: the matrix then spans this many from a date. */
  readonly steps: number;
  /** One text a row, of `+`, `-` and `0`. */
  readonly signs: readonly string[];
  readonly negativeEntries: number;
  readonly leastEntry: number;
  /** The ∞-norm. */
  readonly norm: number;
  readonly spectralRadius: number;
  /** By falling real part. */
  readonly spectrum: readonly Complex[];
}

/** The factor R(z) of one step on u′ = λu, with z = λΔt. For a stepper with a memory it is the dominant root. */
export interface StabilityFunction {
  readonly aStable: boolean;
  readonly lStable: boolean;
  /** |R| at z = −10¹². Here and below, moduli are capped at 10⁶. */
  readonly atInfinity: number;
  /** From z = −0.01 to −1000, even in log |z|. `value` is R itself, or null where that is not real. */
  readonly realAxis: readonly { readonly z: number; readonly value: number | null; readonly modulus: number }[];
  /** |R| to six digits, as `modulus[im][re]`, on a window of the upper half plane that suits the stepper. */
  readonly region: {
    readonly re: readonly number[];
    readonly im: readonly number[];
    readonly modulus: readonly (readonly number[])[];
  };
}

/** One scheme on one trade and grid, as plain JSON. */
export interface Analysis {
  readonly scheme: string;
  readonly spaceSteps: number;
  readonly timeSteps: number;
  /** The longest time step, at which the matrices are taken. */
  readonly step: number;
  /** The largest cell Péclet number, and that of each interior node. */
  readonly peclet: number;
  readonly cells: readonly { readonly spot: number; readonly peclet: number }[];
  readonly diffusionTime: number;
  readonly matrix: IterationMatrix;
  /** Whether each implicit stage's matrix is an M-matrix. Null if there is no real implicit stage. */
  readonly mMatrix: boolean | null;
  /** Null for a stepper that works on the nodes themselves, through `read` and `write`. */
  readonly stabilityFunction: StabilityFunction | null;
  readonly positivity: StepLimits;
  readonly positiveSpectrum: StepLimits;
  /** What qualifies these figures, in sentences. */
  readonly notes: readonly string[];
}

/** One run of a positivity map. */
export interface MapCell {
  readonly vol: number;
  /** As asked for. */
  readonly timeSteps: number;
  readonly step: number;
  /** Null for a scheme that combines runs. */
  readonly peclet: number | null;
  readonly outcome: "positive" | "negative" | "unstable" | "refused";
  /** The least value at any node and level, as a share of the largest of the data. Null if there is none. */
  readonly least: number | null;
  /** True if the run meets the scheme's positivity condition. */
  readonly claimed: boolean;
}

/** Where one scheme keeps one trade positive, over volatility and time step, as plain JSON. */
export interface PositivityMap {
  readonly scheme: string;
  /** The trade, in words. */
  readonly trade: string;
  readonly spaceSteps: number;
  readonly vols: readonly number[];
  readonly timeSteps: readonly number[];
  /** One for each pair, with the volatility changing slowest. */
  readonly cells: readonly MapCell[];
}
