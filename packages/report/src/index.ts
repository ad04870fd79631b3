export type { Axis, Chart, Figure, HeatMap, Point, Series } from "./charts/figure.js";
export type { Block, Cell, Mark, Page, Section, Span, Table, Text } from "./page/page.js";
export { renderPage } from "./page/render-page.js";
export { renderReport } from "./report/render-report.js";
