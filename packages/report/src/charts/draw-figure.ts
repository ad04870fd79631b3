import { drawChart } from "./draw-chart.js";
import { drawHeatMap } from "./draw-heat-map.js";
import type { Figure } from "./figure.js";
import type { Drawing } from "./frame.js";
import type { Styles } from "./series-styles.js";

/** Draws a figure of either kind. */
export function drawFigure(figure: Figure, styles: Styles): Drawing {
  return figure.kind === "chart" ? drawChart(figure, styles) : drawHeatMap(figure);
}
