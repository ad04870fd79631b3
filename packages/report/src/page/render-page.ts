import { type Styles, seriesStyles } from "../charts/series-styles.js";
import { escapeMarkup } from "../text/escape-markup.js";
import { figuresOf, isFigure } from "./figures-of.js";
import { htmlFigure } from "./html-figure.js";
import { htmlLegend } from "./html-legend.js";
import { htmlTable } from "./html-table.js";
import { htmlText } from "./html-text.js";
import type { Block, Page, Section } from "./page.js";
import { pageScript } from "./page-script.js";
import { pageStyle } from "./page-style.js";

interface Looks {
  readonly all: Styles;
  readonly inBar: Styles;
}

function htmlBlock(block: Block, looks: Looks): string {
  if (typeof block === "string") return `<p>${escapeMarkup(block)}</p>`;
  if (isFigure(block)) return htmlFigure(block, looks.all, looks.inBar);
  if (block.kind === "table") return htmlTable(block, looks.inBar);
  if (block.kind === "list") return `<ul>${block.items.map((item) => `<li>${htmlText(item)}</li>`).join("")}</ul>`;
  return `<p${block.kind === "warning" ? ` class="warning"` : ""}>${htmlText(block.text)}</p>`;
}

function htmlSection(section: Section, level: number, looks: Looks): string {
  const blocks = section.blocks.map((block, index, all) => {
    const opens = isFigure(block) && !isFigure(all[index - 1]);
    const closes = isFigure(block) && !isFigure(all[index + 1]);
    // Paper has no bar that follows the reader, so each group of charts prints the legend again.
    const named = opens && block.kind === "chart" ? block.series.filter(({ name }) => looks.inBar.has(name)) : [];
    const legend = named.length > 0 ? `<div class="printed">${htmlLegend(named, looks.all)}</div>` : "";
    return `${opens ? `${legend}<div class="figures">` : ""}${htmlBlock(block, looks)}${closes ? "</div>" : ""}`;
  });
  const inner = (section.sections ?? []).map((part) => htmlSection(part, Math.min(6, level + 1), looks));
  const heading = `<h${level}>${escapeMarkup(section.title)}</h${level}>`;
  const id = section.id ? ` id="${escapeMarkup(section.id)}"` : "";
  const body = [...blocks, ...inner].join("\n");
  return section.folded
    ? `<details${id}><summary>${heading}</summary>${body}</details>`
    : `<section${id}>${heading}${body}</section>`;
}

function switchBar(page: Page, styles: Styles): string {
  if (!page.series?.length) return "";
  const hint = `<span id="switched"></span> <button type="button" id="show-all" hidden>Show all</button>`;
  return `<details class="switches" open><summary><a href="#top">↑ Top</a>Legend: click a name to hide it, double-click to see it alone. ${hint}</summary>${htmlLegend(page.series, styles)}</details>`;
}

/** Renders plain data as one HTML file that needs no network. Every text in it stays text. */
export async function renderPage(page: Page): Promise<string> {
  const looks = { all: seriesStyles(page.series, figuresOf(page.sections)), inBar: seriesStyles(page.series) };
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; img-src data:">
<link rel="icon" href="data:,">
<title>${escapeMarkup(page.title)}</title>
<style>${pageStyle}</style>
</head>
<body>
<header id="top"><h1>${escapeMarkup(page.title)}</h1>${page.subtitle ? `<p>${htmlText(page.subtitle)}</p>` : ""}</header>
<main>
${page.sections.map((section) => htmlSection(section, 2, looks)).join("\n")}
${switchBar(page, looks.all)}
</main>
<footer>${(page.footer ?? []).map((line) => `<p>${htmlText(line)}</p>`).join("\n")}</footer>
<div id="tip" role="status" hidden></div>
<script>${pageScript}</script>
</body>
</html>
`;
}
