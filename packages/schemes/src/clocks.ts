import type { Clock } from "@thetalab/core";

/** Even steps between dates. */
export const evenClock: Clock = { name: "even" };

/** Steps even in √τ from each date, which is how fast kinks spread and an exercise boundary moves. */
export const gradedClock: Clock = { name: "graded", warp: (fraction) => fraction * fraction };
