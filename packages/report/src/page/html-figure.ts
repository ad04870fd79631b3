import { drawFigure } from "../charts/draw-figure.js";
import type { Figure } from "../charts/figure.js";
import { box } from "../charts/frame.js";
import type { Styles } from "../charts/series-styles.js";
import { escapeMarkup } from "../text/escape-markup.js";
import { htmlLegend } from "./html-legend.js";
import { htmlText } from "./html-text.js";

/** A figure with its caption, and a legend for the series that the page's bar of switches does not show. */
export function htmlFigure(figure: Figure, styles: Styles, inBar: Styles): string {
  const { body, height, remarks } = drawFigure(figure, styles);
  const own = figure.kind === "chart" ? figure.series.filter(({ name }) => !inBar.has(name)) : [];
  const axes = `data-x="${escapeMarkup(figure.x.label)}" data-y="${escapeMarkup(figure.y.label)}"`;
  const svg = `<svg class="plot" viewBox="0 0 ${box.width} ${height}" role="img" aria-label="${escapeMarkup(figure.title)}" ${axes}>${body}</svg>`;
  const words = escapeMarkup([figure.caption ?? "", ...remarks].join(" "));
  const link = figure.file ? htmlText([" ", { text: "SVG", href: figure.file }]) : "";
  return `<figure><p class="caption">${escapeMarkup(figure.title)}</p>${svg}${htmlLegend(own, styles)}<figcaption>${words}${link}</figcaption></figure>`;
}
