import type { Trade } from "@thetalab/core";

/** The two ends of the domain. */
export const sides = ["lower", "upper"] as const;

/** The continuous barrier that today's spot is on or past, if any. */
export function sideHit({ spot, lower, upper, monitoring }: Trade): "lower" | "upper" | undefined {
  if (monitoring) return undefined;
  if (lower !== undefined && spot <= lower) return "lower";
  return upper !== undefined && spot >= upper ? "upper" : undefined;
}
