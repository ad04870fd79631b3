import type { Comparison } from "./reproduction.js";

/** One unit of a printed number's last digit. */
export function lastDigit(printed: string): number {
  const [mantissa, exponent = "0"] = printed.split("e");
  return 10 ** (Number(exponent) - (mantissa.split(".")[1]?.length ?? 0));
}

/** Whether a value gives a printed number. A whole unit is allowed, since papers both round and cut off. */
export function matches(printed: string, value: number, tolerance: number = lastDigit(printed)): boolean {
  return Math.abs(Number(printed) - value) <= tolerance;
}

interface Claim extends Pick<Comparison, "source" | "row" | "printed" | "ours" | "truth" | "reason"> {
  /** Default: ours. */
  readonly against?: Comparison["against"];
  /** Default: one unit of the last printed digit. */
  readonly tolerance?: number;
  /** A suspected mistake and the value that it leads to. It is given as the reason only if that value was printed. */
  readonly suspect?: { readonly value: number; readonly reason: string; readonly tolerance?: number };
}

/** Marks a printed number. */
export function compare(claim: Claim): Comparison {
  const { source, row, printed, ours, truth, suspect, against = "ours", tolerance = lastDigit(printed) } = claim;
  const agrees = matches(printed, against === "ours" ? ours : (truth ?? Number.NaN), tolerance);
  const reason = suspect && matches(printed, suspect.value, suspect.tolerance) ? suspect.reason : claim.reason;
  return { source, row, printed, ours, truth, against, tolerance, agrees, reason: agrees ? undefined : reason };
}

/** How many agree, as "7 of 8". */
export function tally(comparisons: readonly Comparison[]): string {
  return `${comparisons.filter(({ agrees }) => agrees).length} of ${comparisons.length}`;
}

export function allAgree(comparisons: readonly Comparison[]): boolean {
  return comparisons.every(({ agrees }) => agrees);
}
