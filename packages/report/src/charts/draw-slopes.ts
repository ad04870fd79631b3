import { formatNumber } from "../text/format-number.js";
import type { Scale } from "./axis-scale.js";
import type { Chart } from "./figure.js";
import { box, pixel } from "./frame.js";

const { left, right, top, bottom } = box;
const [margin, labelWidth] = [8, 56];

/** Pixels along every series, close enough together that no line can cross the fan unnoticed. */
function inked({ series }: Chart, x: Scale, y: Scale): [number, number][] {
  return series.flatMap(({ points }) => {
    const places = points.map((point) => [x.at(point[0]), y.at(point[1])]);
    return places.flatMap(([x1, y1], at) => {
      const [x0, y0] = places[at - 1] ?? places[at];
      return [0.25, 0.5, 0.75, 1].map((share): [number, number] => [x0 + share * (x1 - x0), y0 + share * (y1 - y0)]);
    });
  });
}

/** A fan of reference slopes, in whichever corner of a log-log chart the data leave emptiest. */
export function drawSlopes(chart: Chart, x: Scale, y: Scale): string {
  const { slopes = [] } = chart;
  if (!chart.x.log || !chart.y.log || slopes.length === 0) return "";
  const aspect = (y.at(1) - y.at(10)) / (x.at(10) - x.at(1));
  const steepest = Math.max(...slopes.map(Math.abs)) * aspect;
  const run = Math.min(60, 64 / steepest);
  const drops = slopes.map((slope) => -slope * aspect * run);
  const above = -Math.min(0, ...drops);
  const [width, height] = [run + labelWidth, above + Math.max(0, ...drops)];
  const [west, east, north, south] = [left + margin, right - margin - width, top + margin, bottom - margin - height];
  const ink = inked(chart, x, y);
  const crowding = ([across, down]: number[]): number =>
    ink.filter(([a, b]) => a > across - 6 && a < across + width + 6 && b > down - 8 && b < down + height + 8).length;
  const corners = [
    [east, north],
    [west, south],
    [east, south],
    [west, north],
  ];
  const [start, from] = corners.reduce((best, corner) => (crowding(corner) < crowding(best) ? corner : best));
  let last = Number.NaN;
  const rays = drops.map((drop, index) => {
    if (Math.abs(drop - last) < 10) return "";
    last = drop;
    const [endX, endY] = [pixel(start + run), pixel(from + above + drop)];
    const ray = `<path d="M${pixel(start)} ${pixel(from + above)}L${endX} ${endY}" stroke="#666" stroke-width=".8"/>`;
    return `${ray}<text x="${pixel(endX + 3)}" y="${pixel(endY + 4)}">slope ${formatNumber(slopes[index], 3)}</text>`;
  });
  return `<g font-size="10.5" fill="#555">${rays.join("")}</g>`;
}
