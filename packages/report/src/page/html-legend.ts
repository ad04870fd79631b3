import type { Series } from "../charts/figure.js";
import type { Style, Styles } from "../charts/series-styles.js";
import { swatch } from "../charts/swatch.js";
import { escapeMarkup } from "../text/escape-markup.js";

/** A series' sample, to stand beside its name. */
export function htmlSwatch(style: Style, draw?: Series["draw"]): string {
  return `<svg class="swatch" viewBox="0 0 32 12" aria-hidden="true">${swatch(style, draw)}</svg>`;
}

/** A legend whose entries switch their series on and off throughout the page. */
export function htmlLegend(series: readonly Pick<Series, "name" | "draw">[], styles: Styles): string {
  const entries = [...new Map(series.map(({ name, draw }) => [name, draw]))].map(([name, draw]) => {
    const style = styles.get(name);
    if (!style) return "";
    const own = style.highlighted ? ` class="own"` : "";
    return `<button type="button" data-switch="${style.key}" aria-pressed="true"${own}>${htmlSwatch(style, draw)}${escapeMarkup(name)}</button>`;
  });
  return entries.length > 0 ? `<div class="legend">${entries.join("")}</div>` : "";
}
