import { InputError, ThetalabError } from "@thetalab/core";
import { type Case, expandCases } from "../definition/expand-cases.js";
import type { Settings } from "../definition/settings.js";
import { studyLimits } from "../definition/study-limits.js";
import type { Study } from "../definition/study-schema.js";
import type { Omission, StudySummary } from "../results/results.js";
import { chooseSchemes, type Entrant } from "./choose-schemes.js";
import type { Ask } from "./crew.js";
import { describeMethod } from "./describe-method.js";
import { digestOf } from "./digest-of.js";
import { mostRungs } from "./rungs-of.js";
import type { StudyOptions } from "./study-options.js";

/** What a study comes to, before anything is priced. It is the same in every shard. */
export interface Plan {
  readonly summary: StudySummary;
  readonly cases: readonly Case[];
  readonly entrants: readonly Entrant[];
  /** The methods that may give a reference, best first. */
  readonly sources: readonly string[];
  readonly omissions: readonly Omission[];
}

async function sourcesOf({ reference }: Settings, oracles: string[], methods: string[], ask: Ask): Promise<string[]> {
  if (reference !== undefined && oracles.includes(reference)) return [reference];
  for (const name of reference === undefined ? methods : [reference]) {
    const outcome = await ask("describeScheme", name);
    if ("value" in outcome && outcome.value.info.kind === "adaptive") return reference ? [name] : [...oracles, name];
  }
  if (reference === undefined) return oracles;
  throw new InputError("study.reference", reference, `name an adaptive scheme or an oracle: ${oracles.join(", ")}`);
}

/** Expands a study and holds it to the limits. */
export async function planStudy(study: Study, settings: Settings, options: StudyOptions, ask: Ask): Promise<Plan> {
  const listed = await ask("listMethods", undefined);
  if (!("value" in listed)) throw new ThetalabError(`the plugins could not be listed: ${listed.reason}`);
  const { methods, oracles, extraFields } = listed.value;
  const cases = expandCases(study, extraFields);
  const { entrants, omissions } = await chooseSchemes(study, options, methods, ask);
  const runs = cases.length * entrants.reduce((sum, entrant) => sum + mostRungs(settings, entrant), 0);
  if (runs > studyLimits.runs) {
    const mend = `give fewer cases, schemes or grids: a study has at most ${studyLimits.runs} runs, over all its shards`;
    throw new InputError("the number of runs", runs, mend);
  }
  const { $schema: _schema, cases: own, suite, sweep: _sweep, ...rest } = study;
  const schemes = entrants.map(({ info }) => info.name);
  const { refinement, targets, timing, seed, detailedCases } = settings;
  const builtIn = !own && !suite && !study.sweep;
  const summary: StudySummary = {
    title: study.title ?? "Finite-difference schemes compared",
    description: study.description ?? (builtIn ? "The four papers' contracts and the standard suite." : ""),
    refinement: refinement.vary,
    targets,
    cost: timing ? "seconds" : "work",
    seed,
    detailedCases: Math.min(detailedCases, cases.length),
    method: describeMethod(settings),
    definition: { ...rest, schemes },
    fingerprint: digestOf([
      options.code,
      { ...settings, timeLimit: 0 },
      schemes,
      cases.map(({ trade }) => digestOf(trade)),
    ]),
  };
  return { summary, cases, entrants, sources: await sourcesOf(settings, oracles, methods, ask), omissions };
}
