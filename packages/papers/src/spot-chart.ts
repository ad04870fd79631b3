import type { Curve, LineChart } from "./reproduction.js";

/** Curves of one quantity against the spot. */
export function spotChart(
  title: string,
  quantity: string,
  curves: readonly Curve[],
  barriers?: readonly number[],
): LineChart {
  return { kind: "lines", title, x: { title: "Spot" }, y: { title: quantity }, curves, barriers };
}
