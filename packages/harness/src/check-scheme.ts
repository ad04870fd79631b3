import { InputError, nearestName, type Scheme } from "@thetalab/core";
import { readCase } from "./cases/read-case.js";
import { properties } from "./properties/properties.js";
import { requireScheme } from "./require-scheme.js";
import { resultOf, type Subject } from "./search/result-of.js";
import { Search } from "./search/search.js";
import { type Case, type PropertyName, type PropertyResult, propertyNames } from "./verdict.js";

/** Where a check has got to. */
export interface Progress {
  readonly property: PropertyName;
  /** Properties finished, and all that are to be checked. */
  readonly done: number;
  readonly total: number;
  /** The result to report if the coming case never returns, for a caller that can stop the thread. */
  ifStopped(reason: string): PropertyResult;
}

/** How a scheme is checked. */
export interface CheckOptions {
  /** Default 1. */
  readonly seed?: number;
  /** Cases inside a claim, and outside it if more than the default of 100. A fifth as many for a series of grids. */
  readonly runs?: number;
  /** Default: all that apply to the scheme. */
  readonly properties?: readonly PropertyName[];
  /** Runs this case alone, such as a counterexample's, in place of random ones. */
  readonly case?: Case;
  /** The plugin files that a replay command must name. */
  readonly plugins?: readonly string[];
  /** Called before each case. */
  readonly onProgress?: (progress: Progress) => void;
}

/** Throws `InputError` unless each is the name of a property. */
export function checkNames(names: readonly string[]): void {
  for (const name of names) {
    if (propertyNames.includes(name as PropertyName)) continue;
    const near = nearestName(String(name), propertyNames);
    throw new InputError("property", name, near ? `did you mean ${near}?` : `use ${propertyNames.join(", ")}`);
  }
}

/**
 * The verdict on each property of a scheme. The same seed gives the same results, whichever properties are asked for.
 * Those that say nothing of its kind are left out, such as the spectrum of a scheme that combines runs.
 */
export function checkScheme(scheme: Scheme, options: CheckOptions = {}): PropertyResult[] {
  const { seed = 1, runs = 100, properties: asked = propertyNames, plugins = [], onProgress } = options;
  requireScheme(scheme);
  checkNames(asked);
  if (!Number.isSafeInteger(seed)) throw new InputError("seed", seed, "give a whole number");
  if (!(Number.isSafeInteger(runs) && runs >= 1)) throw new InputError("runs", runs, "give a whole number from 1 up");
  const names = propertyNames.filter((name) => asked.includes(name) && (properties[name].appliesTo?.(scheme) ?? true));
  return names.map((name, done) => {
    const subject: Subject = { scheme, name, plugins, replaying: options.case !== undefined };
    const search: Search = new Search(scheme, properties[name], (trial) =>
      onProgress?.({
        property: name,
        done,
        total: names.length,
        ifStopped: (message) => {
          const failure = search.findings.failure ?? { ...trial, crashed: true, violation: { message } };
          return { ...resultOf(subject, { ...search.findings, failure }), reason: message };
        },
      }),
    );
    // Each property and each pass of it draws its own cases.
    if (options.case === undefined) search.run(Math.imul(seed, 64) + 4 * propertyNames.indexOf(name), runs);
    else search.tryOne(readCase(options.case, name));
    return resultOf(subject, search.findings);
  });
}
