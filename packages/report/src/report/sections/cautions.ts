import type { Results } from "@thetalab/study";
import type { Block, Span } from "../../page/page.js";
import { isFault } from "../is-fault.js";
import { counted, listed, sentence } from "../wording.js";

function warning(text: string, link?: Span): Block {
  return { kind: "warning", text: link ? [`${text} `, link] : text };
}

/** What a reader must know before trusting the ranking. */
export function cautions({ study, warnings, omissions, failures, checks, cases }: Results): Block[] {
  const blocks: Block[] = [];
  const reasons = { text: "See the reasons.", href: "#failures" };
  if (study.shards) {
    const { done, count } = study.shards;
    blocks.push(
      warning(
        `These results are partial: they cover ${done.length} of ${counted(count, "shard")}. Merge all of them before drawing conclusions.`,
      ),
    );
  }
  blocks.push(...warnings.slice(0, 10).map((text) => warning(sentence(text))));
  if (warnings.length > 10)
    blocks.push(warning(`${counted(warnings.length - 10, "more warning")} stand in results.json.`));
  const absent = omissions.filter(({ kind }) => kind !== "check").map(({ name }) => name);
  if (absent.length > 0) blocks.push(warning(`Could not take part: ${listed(absent)}.`, reasons));
  const faults = failures.filter(isFault);
  if (faults.length > 0) {
    blocks.push(
      warning(`${counted(faults.length, "run")} failed, in ${listed(faults.map(({ scheme }) => scheme))}.`, reasons),
    );
  }
  const broken = checks
    .filter(({ verdict }) => verdict === "broken")
    .map(({ scheme, property }) => `${scheme} (${property})`);
  if (broken.length > 0) {
    blocks.push(
      warning(`Claims that do not hold: ${listed(broken)}.`, { text: "See the counterexamples.", href: "#properties" }),
    );
  }
  const unchecked = omissions.filter(({ kind }) => kind === "check").map(({ name }) => name);
  if (unchecked.length > 0) blocks.push(warning(`Not all checks could be made on ${listed(unchecked)}.`, reasons));
  const fine = cases.filter(({ reference }) => reference.kind === "fine");
  if (fine.length > 0) {
    const [ids, sources] = [fine.map(({ id }) => id), fine.map(({ reference }) => reference.source)];
    const text = `No exact price is known for ${listed(ids)}. Errors there are against a fine solution, by ${listed(sources, 2)}.`;
    blocks.push(warning(text, { text: "See the uncertainties.", href: "#cases" }));
  }
  const warned = cases.filter((info) => info.warnings.length > 0).map(({ id }) => id);
  if (warned.length > 0)
    blocks.push(warning(`Cases with a warning: ${listed(warned)}.`, { text: "See the warnings.", href: "#warnings" }));
  return blocks;
}
