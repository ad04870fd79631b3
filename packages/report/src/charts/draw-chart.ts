import { shorten } from "../text/shorten.js";
import { axisScale } from "./axis-scale.js";
import { drawRules } from "./draw-rules.js";
import { drawSeries, mostMarkers } from "./draw-series.js";
import { drawSlopes } from "./draw-slopes.js";
import type { Chart, Point, Series } from "./figure.js";
import { box, type Drawing, frame } from "./frame.js";
import type { Styles } from "./series-styles.js";

function remark(what: string, series: readonly Series[]): string[] {
  const names = series.slice(0, 5).map(({ name }) => shorten(name, 40));
  const more = series.length > 5 ? ` and ${series.length - 5} more` : "";
  return series.length > 0 ? [`${what}: ${names.join(", ")}${more}.`] : [];
}

/** Draws references first and highlighted series last, so that neither hides the other. */
export function drawChart(chart: Chart, styles: Styles): Drawing {
  const zero = ([across, up]: Point): boolean => Boolean((chart.x.log && across === 0) || (chart.y.log && up === 0));
  const points = chart.series.flatMap((series) => series.points).filter((point) => !zero(point));
  const x = axisScale(
    chart.x,
    points.map((point) => point[0]),
    [box.left, box.right],
  );
  const y = axisScale(
    chart.y,
    points.map((point) => point[1]),
    [box.bottom, box.top],
  );
  const layer = (series: Series): number => (series.reference ? 0 : styles.get(series.name)?.highlighted ? 2 : 1);
  const groups = chart.series
    .toSorted((a, b) => layer(a) - layer(b))
    .map((series) => {
      const style = styles.get(series.name);
      return style ? drawSeries(series, style, x, y) : "";
    });
  const cut = chart.series.filter((series) =>
    series.points.some((point) => !zero(point) && !(x.covers(point[0]) && y.covers(point[1]))),
  );
  const zeros = chart.series.filter((series) => series.points.some(zero));
  const dense = chart.series.filter((series) => series.draw === "points" && series.points.length > mostMarkers);
  const guides = drawRules(chart, x, y) + drawSlopes(chart, x, y);
  return {
    body: frame(chart, x, y) + guides + groups.join(""),
    height: box.height,
    remarks: [
      ...remark("Some points lie off the axes", cut),
      ...remark("Some values are exactly 0, which a log axis cannot show", zeros),
      ...remark(`Thinned to ${mostMarkers} points or fewer`, dense),
    ],
  };
}
