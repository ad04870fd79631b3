import type { Results } from "@thetalab/study";
import type { Block, Page, Section } from "../page/page.js";
import { shareCharts } from "./figures/share-charts.js";
import { sweepCharts } from "./figures/sweep-charts.js";
import { footer } from "./footer.js";
import { answer } from "./sections/answer.js";
import { casesSection } from "./sections/cases-section.js";
import { cautions } from "./sections/cautions.js";
import { methodSection } from "./sections/method-section.js";
import { propertiesSection } from "./sections/properties-section.js";
import { stabilitySections } from "./sections/stability-sections.js";
import { troubleSections } from "./sections/trouble-sections.js";
import type { StudyView } from "./study-view.js";
import { propertyTable } from "./tables/property-table.js";
import { rankingTable } from "./tables/ranking-table.js";
import { referenceTable } from "./tables/reference-table.js";
import { workTable } from "./tables/work-table.js";

function findings(results: Results): Block[] {
  const warnings = cautions(results).map(
    ([text, link]): Block => ({ kind: "warning", text: link ? [`${text} `, link] : text }),
  );
  return [...answer(results), ...warnings, ...(results.runs.length > 0 ? [rankingTable(results)] : [])];
}

function contents(sections: readonly Section[]): Block {
  const links = sections.flatMap(({ title, id }, index) => [
    index > 0 ? " · " : "Below: ",
    { text: title, href: `#${id}` },
  ]);
  return { kind: "paragraph", text: links };
}

function titled(results: Results, sections: readonly Section[]): Page {
  return { title: results.study.title, subtitle: results.study.description, sections, footer: footer(results) };
}

/** The whole report, with links to the files that lie beside it. */
export function reportPage(view: StudyView, beside: readonly string[]): Page {
  const { results, schemes } = view;
  const work = results.runs.length > 0 ? [workTable(results)].filter(({ rows }) => rows.length > 0) : [];
  const overview = [...[...shareCharts(view), ...sweepCharts(view)].filter(({ series }) => series.length > 0), ...work];
  const details = [
    ...(overview.length > 0 ? [{ title: "Over all cases", id: "overview", blocks: overview }] : []),
    casesSection(view),
    ...propertiesSection(view),
    ...stabilitySections(view),
    ...troubleSections(results),
    methodSection(results, beside),
  ];
  const opening = { title: "Findings", id: "findings", blocks: [...findings(results), contents(details)] };
  const series = schemes.map(({ name, plugin }) => ({ name, highlighted: plugin !== undefined }));
  return { ...titled(results, [opening, ...details]), series };
}

/** The findings and the chief tables, with no figures. */
export function summaryPage(view: StudyView): Page {
  const { results } = view;
  return titled(results, [
    { title: "Findings", blocks: findings(results) },
    { title: "Cases", blocks: [referenceTable(view)] },
    ...(results.checks.length > 0 ? [{ title: "Properties", blocks: [propertyTable(results)] }] : []),
    ...troubleSections(results),
  ]);
}
