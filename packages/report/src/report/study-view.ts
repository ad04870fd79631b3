import type { CaseInfo, Failure, Order, Profile, Reach, Results, Run, SchemeInfo } from "@thetalab/study";
import { fileNamer } from "../formats/file-namer.js";
import { groupBy } from "./group-by.js";
import { limits } from "./limits.js";

/** What one scheme did on one case. */
export interface Entry {
  readonly scheme: SchemeInfo;
  readonly runs: readonly Run[];
  readonly failures: readonly Failure[];
  readonly orders: readonly Order[];
  readonly reach: readonly Reach[];
  readonly profile: Profile | undefined;
}

/** A case that has a section of its own. */
export interface CaseView {
  readonly info: CaseInfo;
  /** Stands for the id in file names and links. */
  readonly slug: string;
  readonly entries: readonly Entry[];
}

/** The results, with the schemes and cases that the page has room to chart. */
export interface StudyView {
  readonly results: Results;
  /** In the study's order, so that a scheme's colour does not change with its rank. */
  readonly schemes: readonly SchemeInfo[];
  readonly cases: readonly CaseView[];
}

/** The user's own schemes, then the best. */
function chartedSchemes({ schemes, ranking }: Results): SchemeInfo[] {
  const ranks = new Map(ranking.map(({ scheme, rank }) => [scheme, rank]));
  const place = ({ name, plugin }: SchemeInfo): number =>
    (ranks.get(name) ?? schemes.length) - (plugin === undefined ? 0 : schemes.length);
  const chosen = new Set(schemes.toSorted((a, b) => place(a) - place(b)).slice(0, limits.chartedSchemes));
  return schemes.filter((scheme) => chosen.has(scheme));
}

/** Indexes the results in one pass. */
export function studyView(results: Results): StudyView {
  const index = <Item extends { scheme: string; case: string }>(items: readonly Item[]): Map<string, Item[]> =>
    groupBy(items, (item) => JSON.stringify([item.case, item.scheme]));
  const [runs, failures, orders] = [index(results.runs), index(results.failures), index(results.orders)];
  const [reach, profiles] = [index(results.reach), index(results.profiles)];
  const schemes = chartedSchemes(results);
  const slugOf = fileNamer("case");
  const cases = results.cases.slice(0, results.study.detailedCases).map((info) => {
    const entries = schemes.map((scheme): Entry => {
      const key = JSON.stringify([info.id, scheme.name]);
      const of = <Item>(groups: Map<string, Item[]>): Item[] => groups.get(key) ?? [];
      return {
        scheme,
        runs: of(runs),
        failures: of(failures),
        orders: of(orders),
        reach: of(reach),
        profile: of(profiles)[0],
      };
    });
    return { info, slug: slugOf(info.id), entries };
  });
  return { results, schemes, cases };
}
