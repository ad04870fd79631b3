import { escapeMarkup } from "../text/escape-markup.js";
import { formatNumber } from "../text/format-number.js";
import type { Scale } from "./axis-scale.js";
import type { Point, Series } from "./figure.js";
import { box, pixel } from "./frame.js";
import type { Style } from "./series-styles.js";
import { paint, stroke } from "./swatch.js";

/** Beyond this many, markers would hide each other and swell the page. */
export const mostMarkers = 150;

type Place = readonly [number, number];

/** Keeps the first, lowest, highest and last point in each column of pixels, so that no oscillation is lost. */
function thin(places: readonly Place[]): Place[] {
  const kept: Place[] = [];
  for (let first = 0, last = 0; first < places.length; first = ++last) {
    let [low, high] = [first, first];
    while (last + 1 < places.length && Math.floor(places[last + 1][0]) === Math.floor(places[first][0])) {
      last++;
      if (places[last][1] < places[low][1]) low = last;
      if (places[last][1] > places[high][1]) high = last;
    }
    for (const index of new Set([first, Math.min(low, high), Math.max(low, high), last])) kept.push(places[index]);
  }
  return kept;
}

/** The line breaks at a point that has no place. Steps are relative, which halves their length in the file. */
function linePath(places: readonly Place[]): string {
  // Renderers drop a path with vast coordinates; this far out, the visible part of a segment hardly moves.
  const near = (value: number): number => pixel(Math.max(-1e4, Math.min(1e4, value)));
  const pieces: Place[][] = [[]];
  for (const [x, y] of places) {
    if (Number.isNaN(x) || Number.isNaN(y)) pieces.push([]);
    else pieces[pieces.length - 1].push([near(x), near(y)]);
  }
  const step = ([x, y]: Place, index: number, all: Place[]): string =>
    index === 0 ? `M${x} ${y}` : `l${pixel(x - all[index - 1][0])} ${pixel(y - all[index - 1][1])}`;
  return pieces.map((piece) => thin(piece).map(step).join("")).join("");
}

/** A line's extremes and three points between, staggered so that lines which coincide can still be told apart. */
function landmarks(points: readonly Point[], key: number): Point[] {
  if (points.length === 0) return [];
  const along = [0, 1, 2].map((third) => points[Math.floor(((third + ((key * 0.382 + 0.2) % 1)) / 3) * points.length)]);
  const lowest = points.reduce((best, point) => (point[1] < best[1] ? point : best));
  const highest = points.reduce((best, point) => (point[1] > best[1] ? point : best));
  const turns = [lowest, highest].filter((point) => point !== points[0] && point !== points.at(-1));
  return [...new Set([...along, ...turns])];
}

/** One series as an SVG group. Each marker carries its values, for the page's script to show. */
export function drawSeries(series: Series, style: Style, x: Scale, y: Scale): string {
  const { left, right, top, bottom } = box;
  const shown = series.points.filter((point) => x.covers(point[0]) && y.covers(point[1]));
  const stride = Math.ceil(shown.length / mostMarkers);
  const marked = series.draw === "line" ? landmarks(shown, style.key) : shown.filter((_, at) => at % stride === 0);
  const shape = style.marker || (series.draw === "line" ? "" : "m-2 0a2 2 0 1 0 4 0a2 2 0 1 0-4 0");
  const markers = (shape ? marked : []).map(([across, up, note]) => {
    const values = [formatNumber(across), formatNumber(up), ...(note ? [escapeMarkup(note)] : [])];
    return `<path d="M${pixel(x.at(across))} ${pixel(y.at(up))}${shape}" data-point="${values.join("|")}"/>`;
  });
  const [width, height] = [right - left, bottom - top];
  // A nested <svg> clips without an id, which would have to be unique in the page.
  const clip = `<svg x="${left}" y="${top}" width="${width}" height="${height}" viewBox="${left} ${top} ${width} ${height}">`;
  const path = series.draw === "points" ? "" : linePath(series.points.map((point) => [x.at(point[0]), y.at(point[1])]));
  const line = path && `${clip}${stroke(style, path)}</svg>`;
  return `<g data-series="${style.key}" data-name="${escapeMarkup(series.name)}" ${paint(style)}>${line}${markers.join("")}</g>`;
}
