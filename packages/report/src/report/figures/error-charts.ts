import type { Results, Run } from "@thetalab/study";
import { extent } from "../../charts/axis-scale.js";
import type { Axis, Chart, Point, Series } from "../../charts/figure.js";
import { shorten } from "../../text/shorten.js";
import type { CaseView, Entry } from "../study-view.js";
import { duration, resolutionText } from "../wording.js";

type Reader = (run: Run) => number | undefined;

function runNote(run: Run): string {
  const timing = run.timing ? `, ${duration(run.seconds)} ± ${duration(run.timing.spread)}` : "";
  return `${resolutionText(run)}${timing}${run.warnings.length > 0 ? `. Warning: ${shorten(run.warnings[0], 90)}` : ""}`;
}

function seriesOf(entries: readonly Entry[], across: Reader, up: Reader): Series[] {
  return entries.flatMap(({ scheme, runs }): Series[] => {
    const points = runs.flatMap((run): Point[] => {
      const [x, y] = [across(run), up(run)];
      return x === undefined || y === undefined ? [] : [[x, y, runNote(run)]];
    });
    // Several tolerances can lead to the same grids, and a line through those runs would only scribble.
    return points.length > 0
      ? [{ name: scheme.name, points, draw: scheme.kind === "adaptive" ? "points" : "both" }]
      : [];
  });
}

/** A run that has blown up, or is exact by luck, must not squeeze the others into a line. */
function errorAxis(label: string, series: readonly Series[]): Axis {
  const errors = series.flatMap(({ points }) => points.map((point) => point[1])).filter((error) => error > 0);
  const median = errors.toSorted((a, b) => a - b)[errors.length >> 1];
  const [low, high] = extent(errors.filter((error) => error > median * 1e-9 && error < median * 1e7));
  return { label, log: true, range: errors.length > 0 ? [low / 2, high * 2] : undefined };
}

/** A case's work-precision and convergence charts. Those that would be empty are left out. */
export function errorCharts({ info, slug, entries }: CaseView, { study }: Results): Chart[] {
  const { uncertainty, kind } = info.reference;
  const onGrids = entries.filter(({ scheme }) => scheme.kind === "grid");
  const inSpace = onGrids.some(({ runs }) => runs.some((run) => run.spaceSteps !== runs[0].spaceSteps));
  const inTime = study.refinement === "time" || (study.refinement === "grids" && !inSpace);
  const refined = {
    both: "Both steps are refined together.",
    space: "Only the mesh is refined, so the error levels off at that of the time step.",
    time: "Only the time step is refined, so the error levels off at that of the mesh.",
    grids: "",
  };
  const against = kind === "fine" ? " Errors are against a fine solution." : "";
  const chart = (name: string, title: string, x: string, y: string, series: Series[], floor: number): Chart => ({
    kind: "chart",
    title: `${title}: ${info.id}`,
    file: `charts/case-${slug}_${name}.svg`,
    x: { label: x, log: true },
    y: errorAxis(y, series),
    series,
    rules: [{ y: floor, label: "uncertainty of the reference" }],
  });
  const relative: Reader = (run) => run.relativeError;
  const [priceError, priceFloor] = ["Relative error of the price at the spot", uncertainty.price / info.scale];
  const cost = (name: string, title: string, x: string, across: Reader, caption: string): Chart => ({
    ...chart(name, title, x, priceError, seriesOf(entries, across, relative), priceFloor),
    caption: `${caption} Lower and further left is better.${against}`,
    slopes: study.refinement === "both" ? [-0.5, -1, -2] : [-1, -2],
  });
  const steps: Reader = (run) => (inTime ? run.timeSteps : run.spaceSteps);
  const convergence = (name: string, title: string, y: string, up: Reader, floor: number): Chart => ({
    ...chart(name, title, inTime ? "Time steps" : "Space steps", y, seriesOf(onGrids, steps, up), floor),
    caption: `${refined[study.refinement]} A slope of −2 is second order.${against}`.trim(),
    slopes: [-1, -2, -4],
  });
  const milliseconds: Reader = (run) => (study.cost === "seconds" ? run.seconds * 1e3 : undefined);
  return [
    cost("work-precision", "Error against time", "Time (ms)", milliseconds, "Each point is one run."),
    cost(
      "work-count",
      "Error against work",
      "Floating-point operations",
      (run) => run.work || undefined,
      "Each point is one run, and its count is the same on any machine.",
    ),
    convergence("convergence-price", "Convergence at the spot", priceError, relative, priceFloor),
    convergence(
      "convergence-window",
      "Convergence over the window",
      "Largest error of the price in the window",
      (run) => run.window?.price.max,
      uncertainty.window,
    ),
    ...(["delta", "gamma"] as const).map((greek) =>
      convergence(
        `convergence-${greek}`,
        `Convergence of ${greek}`,
        `Largest error of ${greek} in the window`,
        (run) => run.window?.[greek].max,
        uncertainty[greek],
      ),
    ),
  ].filter(({ series }) => series.some(({ points }) => points.some((point) => point[1] > 0)));
}
