import { contours } from "d3-contour";
import { pixel } from "./frame.js";

/** The pixel of a place between nodes. d3 counts node i as i + ½, and closes its rings half a cell outside them. */
function between(pixels: readonly number[], place: number): number {
  const at = Math.min(Math.max(place - 0.5, 0), pixels.length - 1);
  return pixel(pixels[Math.floor(at)] + (at % 1) * (pixels[Math.ceil(at)] - pixels[Math.floor(at)]));
}

/** The SVG path around all of a surface that is at `level` or above. `across` and `up` are the pixels of its nodes. */
export function drawContours(
  values: readonly (readonly number[])[],
  across: readonly number[],
  up: readonly number[],
  level: number,
): string {
  const { coordinates } = contours().size([across.length, up.length]).contour(values.flat(), level);
  const rings = coordinates.flat().map((ring) => ring.map(([x, y]) => `${between(across, x)} ${between(up, y)}`));
  return rings.map((ring) => `M${ring.join("L")}z`).join("");
}
