import type { Results } from "@thetalab/study";
import { seriesStyles } from "../charts/series-styles.js";
import { latexTable } from "../formats/latex-table.js";
import { markdownPage } from "../formats/markdown-page.js";
import { svgFile } from "../formats/svg-file.js";
import { figuresOf } from "../page/figures-of.js";
import type { Block, Page, Section, Table } from "../page/page.js";
import { renderPage } from "../page/render-page.js";
import { csvFiles } from "./csv-files.js";
import { footer } from "./footer.js";
import { answer } from "./sections/answer.js";
import { casesSection } from "./sections/cases-section.js";
import { cautions } from "./sections/cautions.js";
import { methodSection } from "./sections/method-section.js";
import { propertiesSection } from "./sections/properties-section.js";
import { stabilitySections } from "./sections/stability-sections.js";
import { troubleSections } from "./sections/trouble-sections.js";
import { studyView } from "./study-view.js";
import { caseTable } from "./tables/case-table.js";
import { limitTable } from "./tables/limit-table.js";
import { propertyTable } from "./tables/property-table.js";
import { rankingTable } from "./tables/ranking-table.js";
import { referenceTable } from "./tables/reference-table.js";

function latexFiles(tables: readonly (readonly [name: string, table: Table])[]): [string, string][] {
  const filled = tables.filter(([, table]) => table.rows.length > 0);
  return filled.map(([name, table]) => [`tables/${name}.tex`, latexTable(table, name)]);
}

function contents(sections: readonly Section[]): Block {
  const links = sections.flatMap(({ title, id }, index) => [
    index > 0 ? " · " : "Below: ",
    { text: title, href: `#${id}` },
  ]);
  return { kind: "paragraph", text: links };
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
  const view = studyView(results);
  const [ranking, properties, references] = [rankingTable(results), propertyTable(results), referenceTable(view)];
  const data = csvFiles(results);
  const tables = latexFiles([
    ["ranking", ranking],
    ["properties", properties],
    ["cases", references],
    ["step-limits", limitTable(results)],
  ]);
  const trouble = troubleSections(results);
  const details = [
    casesSection(view),
    ...propertiesSection(view),
    ...stabilitySections(view),
    ...trouble,
    methodSection(results, ["results.json", "summary.md", ...[...data, ...tables].map(([path]) => path)]),
  ];
  const findings = [...answer(results), ...cautions(results), ...[ranking].filter(({ rows }) => rows.length > 0)];
  const page: Page = {
    title: results.study.title,
    subtitle: results.study.description,
    series: view.schemes.map(({ name, plugin }) => ({ name, highlighted: plugin !== undefined })),
    sections: [{ title: "Findings", id: "findings", blocks: [...findings, contents(details)] }, ...details],
    footer: footer(results),
  };
  const summary = [
    { title: "Findings", blocks: findings },
    { title: "Cases", blocks: [references] },
    ...(properties.rows.length > 0 ? [{ title: "Properties", blocks: [properties] }] : []),
    ...trouble,
  ];
  const figures = figuresOf(page.sections);
  const styles = seriesStyles(page.series, figures);
  return new Map([
    ["index.html", await renderPage(page)],
    ["summary.md", markdownPage({ ...page, sections: summary })],
    ...data,
    ...tables,
    ...latexFiles(view.cases.map((one) => [`case-${one.slug}`, caseTable(one, results)])),
    ...figures.flatMap((figure): [string, string][] => (figure.file ? [[figure.file, svgFile(figure, styles)]] : [])),
  ]);
}
