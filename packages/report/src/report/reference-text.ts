import type { Reference } from "@thetalab/study";
import { formatNumber } from "../text/format-number.js";

/** The reference price with no more digits than its uncertainty supports, and at most ten. */
export function referenceText({ price, uncertainty }: Reference): string {
  const supported = Math.floor(Math.log10(Math.abs(price))) - Math.floor(Math.log10(uncertainty.price)) + 1;
  return formatNumber(price, Math.max(1, Math.min(10, supported || 1)));
}
