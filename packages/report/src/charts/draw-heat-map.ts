import { interpolateViridis } from "d3-scale-chromatic";
import { escapeMarkup } from "../text/escape-markup.js";
import { formatNumber } from "../text/format-number.js";
import { axisScale, extent, type Scale } from "./axis-scale.js";
import { drawContours } from "./draw-contours.js";
import { drawRules } from "./draw-rules.js";
import type { Axis, HeatMap } from "./figure.js";
import { box, type Drawing, frame, pixel } from "./frame.js";

const mostCells = 90;
const shades = 48;

/** The nodes that are drawn, in rising order, with the pixels at which their cells meet. */
function cells(
  axis: Axis,
  nodes: readonly number[],
  pixels: [number, number],
  margin: boolean,
): {
  scale: Scale;
  indices: number[];
  centres: number[];
  edges: number[];
} {
  const scale = axisScale(axis, nodes, pixels, margin ? 0.5 / Math.max(1, nodes.length - 1) : 0);
  const inside = [...nodes.keys()].filter((at) => scale.covers(nodes[at])).sort((a, b) => nodes[a] - nodes[b]);
  const count = Math.min(mostCells, inside.length);
  const indices = Array.from(
    { length: count },
    (_, at) => inside[Math.round((at * (inside.length - 1)) / (count - 1 || 1))],
  );
  const centres = indices.map((index) => scale.at(nodes[index]));
  const between = centres.slice(1).map((centre, at) => (centre + centres[at]) / 2);
  // A few runs are best labelled by their own values.
  const own = indices.map((index, at) => ({ pixel: centres[at], label: formatNumber(nodes[index], 4) }));
  const ticks = margin && count <= 9 ? own : scale.ticks;
  return { scale: { ...scale, ticks }, indices, centres, edges: [pixels[0], ...between, pixels[1]].map(Math.round) };
}

function colourKey(map: Pick<HeatMap, "label" | "classes">, low: number, high: number): string {
  const top = box.height + 6;
  if (map.classes) {
    const entries = map.classes.map(({ label, colour }, index) => {
      const [x, y] = [box.left + (index % 2) * 182, top + Math.floor(index / 2) * 18];
      const patch = `<path d="M${x} ${y}h12v12h-12z" fill="${escapeMarkup(colour)}" stroke="#555" stroke-width=".5"/>`;
      return `${patch}<text x="${x + 17}" y="${y + 10}">${escapeMarkup(label)}</text>`;
    });
    return entries.join("");
  }
  const width = (box.right - box.left) / shades;
  const bar = Array.from({ length: shades }, (_, shade) => {
    const x = pixel(box.left + shade * width);
    return `<path d="M${x} ${top}H${box.right}v10H${x}z" fill="${interpolateViridis(shade / (shades - 1))}"/>`;
  });
  const text = (x: number, anchor: string, label: string): string =>
    `<text x="${x}" y="${top + 25}" text-anchor="${anchor}">${escapeMarkup(label)}</text>`;
  const ends =
    low <= high ? text(box.left, "start", formatNumber(low, 4)) + text(box.right, "end", formatNumber(high, 4)) : "";
  return bar.join("") + ends + text((box.left + box.right) / 2, "middle", map.label);
}

/** One path a colour, which is far smaller than a rectangle a cell. */
function cellPaths(colours: readonly (string | undefined)[][], across: number[], up: number[]): Map<string, string> {
  const paths = new Map<string, string>();
  for (const [row, line] of colours.entries()) {
    for (let first = 0, last = 0; first < line.length; first = ++last) {
      const colour = line[first];
      while (last + 1 < line.length && line[last + 1] === colour) last++;
      const patch = `M${across[first]} ${up[row]}H${across[last + 1]}V${up[row + 1]}H${across[first]}z`;
      if (colour) paths.set(colour, (paths.get(colour) ?? "") + patch);
    }
  }
  return paths;
}

/** A value that is not finite is left blank. */
export function drawHeatMap(map: HeatMap): Drawing {
  const { levels } = map;
  const indexed = levels ? undefined : map.classes;
  const columns = cells(map.x, map.xs, [box.left, box.right], indexed !== undefined);
  const rows = cells(
    map.y,
    map.ys,
    map.downwards ? [box.top, box.bottom] : [box.bottom, box.top],
    indexed !== undefined,
  );
  const values = rows.indices.map((row) => columns.indices.map((column) => map.values[row]?.[column] ?? Number.NaN));
  const [low, high] = extent(map.values.flat().filter(Number.isFinite));
  const colourOf = (value: number): string | undefined => {
    if (indexed || !Number.isFinite(value)) return indexed?.[value]?.colour;
    return interpolateViridis(Math.round(((value - low) / (high - low || 1)) * (shades - 1)) / (shades - 1));
  };
  const band = (level: number, at: number): [string, string][] => {
    const [path, colour] = [drawContours(values, columns.centres, rows.centres, level), map.classes?.[at]?.colour];
    return path && colour ? [[colour, path]] : [];
  };
  const paths = levels
    ? new Map([-Infinity, ...levels].flatMap(band))
    : cellPaths(
        values.map((line) => line.map(colourOf)),
        columns.edges,
        rows.edges,
      );
  const readout = JSON.stringify({
    label: map.label,
    across: columns.edges,
    up: rows.edges,
    xs: columns.indices.map((index) => formatNumber(map.xs[index])),
    ys: rows.indices.map((index) => formatNumber(map.ys[index])),
    values: values.map((line) => line.map((value) => formatNumber(value, levels ? 3 : 5)).join("|")),
    classes: indexed?.map(({ label }) => label),
  });
  const patches = [...paths].map(([colour, path]) => `<path d="${path}" fill="${escapeMarkup(colour)}"/>`);
  // Smoothing would show seams between cells.
  const rendering = levels ? "auto" : "crispEdges";
  const surface = `<g shape-rendering="${rendering}" data-cells="${escapeMarkup(readout)}">${patches.join("")}</g>`;
  const rules = drawRules(map, columns.scale, rows.scale);
  const [wide, tall] = [columns.indices.length, rows.indices.length];
  const classes = map.classes?.filter(({ colour }) => paths.has(colour));
  const sampled = wide < map.xs.length || tall < map.ys.length;
  return {
    body: frame(map, columns.scale, rows.scale, surface + rules) + colourKey({ label: map.label, classes }, low, high),
    height: box.height + 8 + (classes ? Math.ceil(classes.length / 2) * 18 : 30),
    remarks: sampled ? [`Drawn at ${wide} × ${tall} of the ${map.xs.length} × ${map.ys.length} nodes.`] : [],
  };
}
