/** How fast an error falls under refinement. */
export interface Order {
  readonly scheme: string;
  readonly case: string;
  /** The first three are at the spot; `max` is the largest error of the price over the window. */
  readonly quantity: "price" | "delta" | "gamma" | "max";
  /**
   * The slope of log error against log step at the finest points above the floor. Negative if it diverges.
   * Where one size is held fixed, it comes from the differences between runs, which the fixed size's error drops out of.
   */
  readonly observed: number;
  /** The count whose inverse is the step. */
  readonly against: "spaceSteps" | "timeSteps" | "paths";
  /** The slope between each two neighbours above the floor, from coarse to fine. */
  readonly slopes: readonly number[];
  /** True if the fitted errors change sign, or their slopes differ by more than 0.25: no single order describes them. */
  readonly erratic: boolean;
}

/** What it costs a scheme to bring the relative error of one case's price down to a target, and keep it there. */
export interface Reach {
  readonly scheme: string;
  readonly case: string;
  readonly target: number;
  /** `unknown`: the reference is too uncertain to tell, so the case does not count for this target. */
  readonly status: "reached" | "not-reached" | "refused" | "failed" | "unknown";
  /** If reached: interpolated between the runs on either side, or those of the coarsest run if it suffices. */
  readonly seconds?: number;
  readonly work?: number;
  /** If not reached: the least relative error that it did reach. */
  readonly best?: number;
}

/** A scheme's standing at one target. */
export interface Standing {
  readonly target: number;
  /** From 1: by cases reached, then by `relativeCost`. Absent if it reached none. */
  readonly rank?: number;
  /** The cases that count, and those of them that it reached, refused and failed on. */
  readonly cases: number;
  readonly reached: number;
  readonly refused: number;
  readonly failed: number;
  /** Geometric means over the cases reached. Compare them only between schemes that reached the same cases. */
  readonly seconds?: number;
  readonly work?: number;
  /** The geometric mean, over the cases reached, of its cost over that of the cheapest scheme on the case. */
  readonly relativeCost?: number;
}

/** A row of the ranking. */
export interface RankedScheme {
  readonly scheme: string;
  /** From 1: by the cases reached over all targets, then by the relative cost of reaching them. */
  readonly rank: number;
  /** In the order of `study.targets`. */
  readonly targets: readonly Standing[];
  /** The median over the cases of each observed order. */
  readonly orders: Readonly<Partial<Record<Order["quantity"], number>>>;
}
