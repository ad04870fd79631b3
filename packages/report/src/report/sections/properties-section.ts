import type { Block, Section, Text } from "../../page/page.js";
import { groupBy } from "../group-by.js";
import { properties } from "../properties.js";
import type { StudyView } from "../study-view.js";
import { propertyTable } from "../tables/property-table.js";
import { type Check, outcomeOf } from "../tables/verdict-cell.js";
import { counted, resolutionText, sentence } from "../wording.js";

function finding(check: Check): Text {
  const { property, condition, counterexample, reason, tried } = check;
  const side = condition ? `, ${counterexample?.inside ? "within" : "outside"} the claim,` : "";
  const words = [
    condition && `Claimed: ${sentence(condition)}`,
    condition && `Tried on ${counted(tried.inside, "case")} within the claim and ${tried.outside} outside it.`,
    counterexample &&
      `Counterexample${side} on a grid of ${resolutionText(counterexample.case)}: ${sentence(counterexample.message)}`,
    reason !== counterexample?.message && reason && sentence(reason),
  ];
  return [
    { text: `${properties[property].title}: ${outcomeOf(check)}. `, style: "strong" },
    words.filter(Boolean).join(" "),
    ...(counterexample ? [" To run it again: ", { text: counterexample.replay, style: "code" } as const] : []),
  ];
}

/** The verdicts, what each property means, and each scheme's counterexamples. Those of a broken claim lie open. */
export function propertiesSection({ results, schemes }: StudyView): Section[] {
  if (results.checks.length === 0) return [];
  const checked = new Set<string>(results.checks.map(({ property }) => property));
  const meanings = Object.entries(properties)
    .filter(([name]) => checked.has(name))
    .map(([, { title, meaning }]): Text => [{ text: `${title}. `, style: "strong" }, meaning]);
  const found = groupBy(
    results.checks.filter(({ counterexample, reason }) => counterexample || reason),
    ({ scheme }) => scheme,
  );
  const counterexamples = schemes.flatMap(({ name, plugin }): Section[] => {
    const checks = found.get(name);
    if (!checks) return [];
    const blocks: Block[] = [{ kind: "list", items: checks.map(finding) }];
    return [
      { title: name, folded: plugin === undefined && checks.every(({ verdict }) => verdict !== "broken"), blocks },
    ];
  });
  const sections: Section[] = [{ title: "What each property means", blocks: [{ kind: "list", items: meanings }] }];
  if (found.size > 0) {
    const lead =
      "Each is shrunk to a simple case, and its command holds the whole trade; data/checks.csv lists them all. A grid " +
      "is space steps × time steps, a time is in years from today, and a bump is an amount added to the payoff. " +
      "In a claim, L is the scheme's matrix in space, whose row i weighs node i and its two neighbours.";
    sections.push({ title: "Counterexamples", blocks: [lead], sections: counterexamples });
  }
  return [{ title: "Properties", id: "properties", blocks: [propertyTable(results)], sections }];
}
