import { escapeMarkup } from "../text/escape-markup.js";
import { formatNumber } from "../text/format-number.js";
import { shorten } from "../text/shorten.js";
import type { Scale } from "./axis-scale.js";
import type { Chart } from "./figure.js";
import { box, pixel } from "./frame.js";

const { left, right, top, bottom } = box;

function guide(path: string, x: number, y: number, label: string, anchor = "start"): string {
  const text = `<text x="${pixel(x)}" y="${pixel(y)}" text-anchor="${anchor}">${escapeMarkup(shorten(label, 30))}</text>`;
  return `<path d="${path}" stroke="#666" stroke-width=".8" fill="none"/>${label && text}`;
}

/** A fan of slopes in the lower corner that the data, running the same way, leave empty. */
function slopeFan(slopes: readonly number[], x: Scale, y: Scale): string[] {
  const aspect = (y.at(1) - y.at(10)) / (x.at(10) - x.at(1));
  const steepest = Math.max(...slopes.map(Math.abs)) * aspect;
  const run = Math.min(70, 75 / steepest);
  const start = slopes[0] < 0 ? left + 10 : right - run - 58;
  let lastLabel = Number.NaN;
  return slopes.map((slope) => {
    const from = slope < 0 ? bottom - 10 - run * steepest : bottom - 10;
    const to = from - slope * aspect * run;
    const crowded = Math.abs(to - lastLabel) < 10;
    if (!crowded) lastLabel = to;
    const path = `M${pixel(start)} ${pixel(from)}L${pixel(start + run)} ${pixel(to)}`;
    return crowded ? "" : guide(path, start + run + 3, to + 4, `slope ${formatNumber(slope, 3)}`);
  });
}

/** A chart's rules and reference slopes. */
export function drawGuides(chart: Chart, x: Scale, y: Scale): string {
  const rules = (chart.rules ?? []).map(({ x: across, y: up, label = "" }, index) => {
    if (across !== undefined && x.covers(across)) {
      const at = pixel(x.at(across));
      const [shift, anchor] = at > right - 70 ? [-3, "end"] : [3, "start"];
      return guide(`M${at} ${top}V${bottom}`, at + shift, top + 11 + 11 * (index % 3), label, anchor);
    }
    if (up === undefined || !y.covers(up)) return "";
    return guide(`M${left} ${pixel(y.at(up))}H${right}`, right - 3, y.at(up) - 3, label, "end");
  });
  const slopes = chart.x.log && chart.y.log && chart.slopes?.length ? slopeFan(chart.slopes, x, y) : [];
  return `<g font-size="10.5" fill="#555">${[...rules, ...slopes].join("")}</g>`;
}
