import { extent } from "../../charts/axis-scale.js";
import type { Chart, Point, Series } from "../../charts/figure.js";
import type { CaseView } from "../study-view.js";
import { listed, resolutionText } from "../wording.js";

const titles = { error: "Error of the price", price: "Price", delta: "Delta", gamma: "Gamma" } as const;

function heights({ points }: Series): number[] {
  return points.map((point) => point[1]).filter(Number.isFinite);
}

/** The data's range, cut to some bounds so that one wild scheme does not flatten the rest. */
function rangeWithin(series: readonly Series[], [least, most]: [number, number]): [number, number] | undefined {
  const [low, high] = extent(series.flatMap(heights));
  const [from, to] = [Math.max(low, least), Math.min(high, most)];
  return to > from ? [from - (to - from) * 0.04, to + (to - from) * 0.04] : undefined;
}

function errorBounds(series: readonly Series[]): [number, number] {
  const sizes = series.map((one) => extent(heights(one).map(Math.abs))[1]).sort((a, b) => a - b);
  const bound = 3 * sizes[Math.floor(sizes.length * 0.6)];
  return [-bound, bound];
}

function curveBounds(curve: readonly number[]): [number, number] {
  const [low, high] = extent(curve);
  return high > low ? [low - (high - low), high + (high - low)] : [-Infinity, Infinity];
}

/** Today's error, price, delta and gamma across a case's window, on the coarse grid of its profiles. */
export function profileCharts({ info, slug, entries }: CaseView): Chart[] {
  const { curve, trade } = info;
  const profiles = entries.flatMap(({ profile }) => profile ?? []);
  if (!curve || profiles.length === 0) return [];
  const along = (values: readonly (number | null)[], note?: string): Point[] =>
    curve.spots.map((spot, at) => [spot, values[at] ?? Number.NaN, note]);
  const free = profiles.filter(({ stepBounded }) => !stepBounded);
  const bounded = profiles.filter(({ stepBounded }) => stepBounded).map(({ scheme }) => scheme);
  const grid = `On a grid of about ${resolutionText(free[0] ?? profiles[0])}${free.length > 0 ? ", with long steps to show oscillations" : ""}.`;
  const shorter = bounded.length > 0 ? ` Held to shorter steps: ${listed(bounded)}.` : "";
  const levels = [
    [trade.lower, "barrier"],
    [trade.strike, "strike"],
    [trade.upper, "barrier"],
  ] as const;
  return (["error", "price", "delta", "gamma"] as const).map((quantity) => {
    const series = profiles.map(
      (profile): Series => ({
        name: profile.scheme,
        points: along(profile[quantity], resolutionText(profile)).filter((point) => !Number.isNaN(point[1])),
        draw: "line",
      }),
    );
    const truth: Series[] =
      quantity === "error"
        ? []
        : [{ name: referenceName(info.reference.kind), points: along(curve[quantity]), draw: "line", reference: true }];
    const bounds = quantity === "error" ? errorBounds(series) : curveBounds(curve[quantity]);
    return {
      kind: "chart",
      title: `${titles[quantity]} across the window: ${info.id}`,
      caption: grid + shorter,
      file: `charts/case-${slug}_profile-${quantity}.svg`,
      x: { label: "Spot" },
      y: {
        label: quantity === "error" ? "Price − reference" : titles[quantity],
        range: rangeWithin([...truth, ...series], bounds),
      },
      series: [...truth, ...series],
      rules: levels.flatMap(([x, label]) => (typeof x === "number" ? [{ x, label }] : [])),
    };
  });
}

function referenceName(kind: "oracle" | "fine"): string {
  return kind === "fine" ? "reference (fine solution)" : "reference (true value)";
}
