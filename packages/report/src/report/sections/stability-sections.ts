import type { Block, Section } from "../../page/page.js";
import { positivityMaps, signPatterns, stabilityRegions } from "../figures/scheme-maps.js";
import { spectrumCharts } from "../figures/spectrum-charts.js";
import { groupBy } from "../group-by.js";
import type { StudyView } from "../study-view.js";
import { limitTable } from "../tables/limit-table.js";
import { listed, sentence } from "../wording.js";

/** What the schemes' matrices show, and the maps of where they stay positive. */
export function stabilitySections({ results, schemes }: StudyView): Section[] {
  const charted = new Set(schemes.map(({ name }) => name));
  const analyses = results.analyses.filter(({ scheme }) => charted.has(scheme));
  const maps = results.positivityMaps.filter(({ scheme }) => charted.has(scheme));
  const sections: Section[] = [];
  if (analyses.length > 0) {
    const notes = analyses.flatMap(({ scheme, analysis }) => analysis.notes.map((note) => ({ scheme, note })));
    const items = [...groupBy(notes, ({ note }) => note)].map(
      ([note, same]) =>
        `${listed(
          same.map(({ scheme }) => scheme),
          24,
        )}: ${note}`,
    );
    const remarks: Block[] = items.length > 0 ? [{ kind: "list", items }] : [];
    const regions = { title: "Stability regions", blocks: stabilityRegions(analyses), folded: true };
    const signs = { title: "Signs of the iteration matrices' entries", blocks: signPatterns(analyses), folded: true };
    sections.push({
      title: "Step limits, spectra and stability",
      id: "stability",
      blocks: [
        "A scheme's iteration matrix takes the values at one time level to those at the next, once any damped start is over. If it has no negative entry, prices stay positive; if it has no negative eigenvalue, no error flips its sign from step to step.",
        limitTable(results),
        ...remarks,
        ...spectrumCharts(analyses),
      ],
      sections: [regions, signs].filter(({ blocks }) => blocks.length > 0),
    });
  }
  if (maps.length > 0) {
    const trades = [...new Set(maps.map(({ map }) => sentence(`${map.trade}, with ${map.spaceSteps} space steps`)))];
    const lead = `Each cell is one run, which counts as positive if no node is negative at any time level. A negative value is measured against the largest payoff. Schemes with the same map share a figure. The contract: ${trades.join(" ")}`;
    sections.push({
      title: "Where each scheme stays positive",
      id: "positivity",
      blocks: [lead, ...positivityMaps(maps)],
    });
  }
  return sections;
}
