import { order } from "./gauss-rules.js";
import { Panel } from "./panel.js";

/** A stretch on which panels should be no wider than `allowed`. */
export type Detail = Pick<Panel, "from" | "to" | "allowed">;

/** How a function of a Brownian motion at some time is to be held. */
export interface Fit {
  /** The standard deviation of the motion at that time. Far from 0, where it is unlikely to be, errors matter less. */
  readonly spread: number;
  /** A width at which a panel is known to suffice. */
  readonly finest: number;
  readonly tolerance: number;
  readonly details: readonly Detail[];
}

/** Widths grow by only this much for each unit of distance from a detail, so that none can hide between nodes. */
const grading = 1.5;

function widthAt(y: number, { spread, finest, details }: Fit): number {
  let width = 4 * spread;
  for (const { from, to, allowed } of details) {
    const least = Math.max(allowed, finest);
    const ahead = (least + grading * (from - y)) / (1 + grading);
    width = Math.min(width, Math.max(least, ahead, least + grading * (y - to)));
  }
  return width;
}

/** Covers an interval with panels: first as the details suggest, then halving any that is too rough. */
export function fitPanels(from: number, to: number, valueAt: (y: number) => number, fit: Fit): Panel[] {
  const panels: Panel[] = [];
  const cover = (left: number, right: number): void => {
    const panel = new Panel(left, right, valueAt);
    const width = right - left;
    const remoteness = Math.max(left, -right, 0) / fit.spread;
    const tolerance = fit.tolerance * Math.max(1, Math.exp((remoteness * remoteness) / 2 - 5));
    const roughness = panel.roughness();
    if (roughness > tolerance && width > 1.01 * fit.finest) {
      cover(left, left + width / 2);
      cover(left + width / 2, right);
    } else {
      panel.allowed = width * (roughness === 0 ? 3 : Math.min(3, 0.85 * (tolerance / roughness) ** (1 / order)));
      panels.push(panel);
    }
  };
  for (let left = from; left < to; ) {
    const width = widthAt(left, fit);
    const rest = to - left;
    const right = rest <= width ? to : left + Math.min(width, rest / 2);
    cover(left, right);
    left = right;
  }
  return panels;
}
