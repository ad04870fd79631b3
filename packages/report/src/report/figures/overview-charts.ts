import type { Results } from "@thetalab/study";
import type { Chart, Point, Series } from "../../charts/figure.js";
import { groupBy } from "../group-by.js";
import type { StudyView } from "../study-view.js";
import { powerOfTen, resolutionText } from "../wording.js";

/** For each target, the share of all cases that a scheme brings to it within a given cost. */
function shareCharts({ results, schemes }: StudyView): Chart[] {
  const timed = results.study.cost === "seconds";
  return results.study.targets.slice(0, 6).map((target, index) => {
    const counting = results.reach.filter((reach) => reach.target === target && reach.status !== "unknown");
    const byScheme = groupBy(counting, ({ scheme }) => scheme);
    const series = schemes.map(({ name }): Series => {
      const own = byScheme.get(name) ?? [];
      const costs = own.flatMap((reach) => (timed ? reach.seconds && reach.seconds * 1e3 : reach.work) || []);
      const points = costs.sort((a, b) => a - b).map((cost, at): Point => [cost, (100 * (at + 1)) / own.length]);
      return { name, points, draw: points.length > 12 ? "line" : "both" };
    });
    return {
      kind: "chart",
      title: `Cases brought below ${powerOfTen(target)} within a cost`,
      caption:
        "The share of all cases that a scheme brings to the target at no more than this cost. Higher and further left is better.",
      file: `charts/share-reached-${index + 1}.svg`,
      x: { label: timed ? "Time (ms)" : "Floating-point operations", log: true },
      y: { label: "Share of the cases (%)", range: [0, 104] },
      series: series.filter(({ points }) => points.length > 0),
    };
  });
}

/** The one numeric field in which the cases differ, if they are a sweep over it. */
function sweptField({ cases }: Results): string | undefined {
  const fields = new Set(cases.flatMap(({ trade }) => Object.keys(trade)));
  const varying = [...fields].filter((field) => {
    const first = JSON.stringify(cases[0].trade[field]);
    return field !== "id" && cases.some(({ trade }) => JSON.stringify(trade[field]) !== first);
  });
  const numeric = varying.length === 1 && cases.every(({ trade }) => typeof trade[varying[0]] === "number");
  return numeric && cases.length > 2 ? varying[0] : undefined;
}

function sweepChart({ results, schemes }: StudyView, field: string): Chart {
  const values = new Map(results.cases.map(({ id, trade }) => [id, Number(trade[field])]));
  const byScheme = groupBy(results.runs, ({ scheme }) => scheme);
  const series = schemes.map(({ name }): Series => {
    const finest = new Map(byScheme.get(name)?.map((run) => [run.case, run]));
    const points = [...finest].map(
      ([id, run]): Point => [values.get(id) ?? Number.NaN, run.relativeError, resolutionText(run)],
    );
    return { name, points: points.sort((a, b) => a[0] - b[0]), draw: points.length > 25 ? "line" : "both" };
  });
  return {
    kind: "chart",
    title: `Error against ${field}`,
    caption: "Each scheme's finest run on each case.",
    file: "charts/sweep.svg",
    x: { label: field },
    y: { label: "Relative error of the price at the spot", log: true },
    series: series.filter(({ points }) => points.length > 0),
  };
}

/** Charts across the cases, if there are enough of them. */
export function overviewCharts(view: StudyView): Chart[] {
  const field = sweptField(view.results);
  const shares = view.results.cases.length > 3 ? shareCharts(view) : [];
  return [...(field ? [sweepChart(view, field)] : []), ...shares].filter(({ series }) => series.length > 0);
}
