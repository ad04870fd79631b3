import type { Results } from "@thetalab/study";
import { seriesStyles } from "../charts/series-styles.js";
import { latexTable } from "../formats/latex-table.js";
import { markdownPage } from "../formats/markdown-page.js";
import { svgFile } from "../formats/svg-file.js";
import { figuresOf } from "../page/figures-of.js";
import type { Table } from "../page/page.js";
import { renderPage } from "../page/render-page.js";
import { csvFiles } from "./csv-files.js";
import { limits } from "./limits.js";
import { reportPage, summaryPage } from "./report-page.js";
import { cautions } from "./sections/cautions.js";
import { studyView } from "./study-view.js";
import { caseTable } from "./tables/case-table.js";
import { limitTable } from "./tables/limit-table.js";
import { propertyTable } from "./tables/property-table.js";
import { rankingTable } from "./tables/ranking-table.js";
import { referenceTable } from "./tables/reference-table.js";
import { workTable } from "./tables/work-table.js";

function latexFiles(tables: readonly (readonly [name: string, table: Table])[]): [string, string][] {
  const filled = tables.filter(([, table]) => table.rows.length > 0);
  return filled.map(([name, table]) => [`tables/${name}.tex`, latexTable(table, name)]);
}

/**
 * Draws a study's results, and nothing but them, as files by relative path: `index.html`, `summary.md`, CSV in `data/`,
 * LaTeX in `tables/` and SVG in `charts/`. The same results always give the same files.
 */
export async function renderReport(results: Results): Promise<Map<string, string>> {
  if (results?.formatVersion !== 1) {
    throw new RangeError(
      `formatVersion is ${results?.formatVersion}, but this thetalab draws version 1: run the study again`,
    );
  }
  let view = studyView(results);
  const data = csvFiles(results);
  // A table that is pasted into a paper takes its warnings with it.
  const warnings = cautions(results).map(([text]) => text);
  const cautioned = (table: Table): Table => ({ ...table, note: [table.note, ...warnings].join(" ") });
  const tables = latexFiles([
    ["ranking", cautioned(rankingTable(results))],
    ["work", cautioned(workTable(results))],
    ["properties", propertyTable(results)],
    ["cases", referenceTable(view)],
    ["step-limits", limitTable(results)],
  ]);
  const beside = ["results.json", "summary.md", ...[...data, ...tables].map(([path]) => path)];
  let page = reportPage(view, beside);
  let html = await renderPage(page);
  const excess = (): number => new TextEncoder().encode(html).length / limits.pageBytes;
  while (view.cases.length > 0 && excess() > 1) {
    view = { ...view, cases: view.cases.slice(0, Math.floor(view.cases.length / excess())) };
    page = reportPage(view, beside);
    html = await renderPage(page);
  }
  const figures = figuresOf(page.sections);
  const styles = seriesStyles(page.series, figures);
  return new Map([
    ["index.html", html],
    ["summary.md", markdownPage(summaryPage(view))],
    ...data,
    ...tables,
    ...latexFiles(view.cases.map((one) => [`case-${one.slug}`, caseTable(one, results)])),
    ...figures.flatMap((figure): [string, string][] => (figure.file ? [[figure.file, svgFile(figure, styles)]] : [])),
  ]);
}
