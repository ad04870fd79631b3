import type { Series } from "./figure.js";
import type { Style } from "./series-styles.js";

/** The attributes of a group that holds a series' markers and line. */
export function paint(style: Style): string {
  return `stroke="${style.colour}" fill="${style.hollow ? "#fff" : style.colour}"`;
}

/** A series' line along an SVG path. */
export function stroke(style: Style, path: string): string {
  return `<path d="${path}" fill="none" stroke-width="${style.width}" stroke-dasharray="${style.dash}" stroke-linejoin="round"/>`;
}

/** A sample of a series for a legend, 32 wide and 12 high. */
export function swatch(style: Style, draw?: Series["draw"]): string {
  const line = draw === "points" && style.marker ? "" : stroke(style, "M0 6h32");
  return `<g ${paint(style)}>${line}${style.marker && `<path d="M16 6${style.marker}"/>`}</g>`;
}
