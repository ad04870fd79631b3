import type { Results } from "@thetalab/study";
import type { Block, Section } from "../../page/page.js";
import { formatNumber } from "../../text/format-number.js";
import { errorCharts } from "../figures/error-charts.js";
import { profileCharts } from "../figures/profile-charts.js";
import { isFault } from "../is-fault.js";
import { referenceText } from "../reference-text.js";
import type { CaseView, StudyView } from "../study-view.js";
import { caseTable } from "../tables/case-table.js";
import { referenceTable } from "../tables/reference-table.js";
import { counted, resolutionText, scientific, sentence } from "../wording.js";

function caseSection(view: CaseView, results: Results): Section {
  const { id, description, reference, window, warnings, scale } = view.info;
  const [price, doubt] = [
    referenceText(reference),
    `with an uncertainty of ${scientific(reference.uncertainty.price)}`,
  ];
  const subject = sentence(description.charAt(0).toUpperCase() + description.slice(1));
  const charts = [...errorCharts(view, results), ...profileCharts(view)].map((chart) => ({ ...chart, subject }));
  const facts = [
    subject,
    reference.kind === "oracle" && `The true price rounds to ${price} (${reference.source}, ${doubt}).`,
    scale > Math.abs(reference.price) &&
      `The price is so small that errors are taken relative to ${formatNumber(scale, 3)}.`,
    window
      ? `The window is the spots from ${formatNumber(window.from, 4)} to ${formatNumber(window.to, 4)}.`
      : "The contract has ended, so there is nothing to compare.",
  ];
  const fine = `No exact price is known. The reference, ${price}, is a fine solution (${reference.source}) ${doubt}. Errors of that size mean little.`;
  const faults = view.entries
    .flatMap(({ failures }) => failures.find(isFault) ?? [])
    .map((fault) => {
      const grid = fault.spaceSteps || fault.timeSteps ? ` at ${resolutionText(fault)}` : "";
      return `${fault.scheme} failed${grid}: ${sentence(fault.reason)}`;
    });
  const cautions = [...(reference.kind === "fine" ? [fine] : []), ...warnings.map(sentence), ...faults];
  return {
    title: id,
    id: `case-${view.slug}`,
    blocks: [
      facts.filter(Boolean).join(" "),
      ...cautions.map((text): Block => ({ kind: "warning", text })),
      ...(window ? [caseTable(view, results), ...charts] : []),
    ],
  };
}

/** The table of cases, then a section for each that the page has room for. */
export function casesSection(view: StudyView): Section {
  const { results, cases, schemes } = view;
  const cuts = [
    cases.length < results.cases.length &&
      `${cases.length > 0 ? `Only the first ${cases.length}` : "None"} of the ${counted(results.cases.length, "case")} can be charted one by one here.`,
    schemes.length < results.schemes.length &&
      `Charts show ${schemes.length} of the ${counted(results.schemes.length, "scheme")}: those under test, then the best.`,
  ].filter(Boolean);
  const cut: Block[] =
    cuts.length > 0 ? [{ kind: "warning", text: `${cuts.join(" ")} The ranking and the CSV files cover all.` }] : [];
  const table = referenceTable(view);
  const folded = table.rows.length > 30 ? [{ title: "The list of cases", blocks: [table], folded: true }] : [];
  return {
    title: "Case by case",
    id: "cases",
    blocks: folded.length > 0 ? cut : [...cut, table],
    sections: [...folded, ...cases.map((one) => caseSection(one, results))],
  };
}
