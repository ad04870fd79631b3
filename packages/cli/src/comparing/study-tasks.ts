import { ThetalabError } from "@thetalab/core";
import type { Lab } from "@thetalab/lab";
import type { Outcome, Task } from "@thetalab/study";
import { openLab } from "../plugins/open-lab.js";
import { messageOf } from "../terminal/message-of.js";
import { codeDigest } from "./code-digest.js";

/** What the main thread, which runs no plugin's code, knows of a worker's lab. */
export interface LabFacts {
  readonly pluginMethods: ReadonlyMap<string, string>;
  readonly extraFields: readonly string[];
  readonly code: string;
}

let opened: { readonly lab: Lab; perform(lab: Lab, task: Task): Outcome } | undefined;

const plainCall = { type: "call", spot: 100, strike: 100, rate: 0.05, vol: 0.2, maturity: 1 } as const;

/** Loads this worker's plugins, or throws naming the last of them. */
export async function openStudyLab(plugins: readonly string[]): Promise<LabFacts> {
  const { performTask } = await import("@thetalab/study");
  const { lab, pluginMethods, extraFields, sources } = await openLab(plugins);
  try {
    // A boundary that fails on every trade would take all the other schemes' results with it.
    lab.problem(lab.parse(plainCall));
  } catch (error) {
    throw new ThetalabError(`its boundary failed on a plain call: ${messageOf(error)}`);
  }
  opened = { lab, perform: performTask };
  return { pluginMethods, extraFields, code: codeDigest(sources) };
}

/** Does one task of a study. Null if this worker has taken the place of one that died, and has no lab yet. */
export function performStudyTask(task: Task): Outcome | null {
  return opened ? opened.perform(opened.lab, task) : null;
}
