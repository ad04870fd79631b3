import { rankSchemes } from "../findings/rank-schemes.js";
import type { Omission, Results } from "./results.js";

const kinds: readonly Omission["kind"][] = ["plugin", "scheme", "case", "check"];
const { compare } = new Intl.Collator("en", { numeric: true });

/** Ranks what one run or several shards found, and puts it in a form that does not show which of the two it was. */
export function completeResults(found: Omit<Results, "formatVersion" | "ranking">): Results {
  const { study, schemes, cases, ...lists } = found;
  const { shards, ...whole } = study;
  const omissions = [...new Map(found.omissions.map((each) => [JSON.stringify(each), each])).values()];
  return {
    formatVersion: 1,
    study: shards && shards.done.length < shards.count ? study : whole,
    schemes,
    ranking: rankSchemes(found),
    cases,
    ...lists,
    omissions: omissions.sort((a, b) => kinds.indexOf(a.kind) - kinds.indexOf(b.kind) || compare(a.name, b.name)),
    warnings: [...new Set(found.warnings)],
  };
}
