import { InputError, type Scheme, ThetalabError, type TradeInput, tradeWarnings } from "@thetalab/core";
import type { Analysis, CheckOptions, PropertyResult } from "@thetalab/harness";
import { keptLab } from "../plugins/open-lab.js";
import { messageOf } from "../terminal/message-of.js";
import { Heartbeat } from "./heartbeat.js";

/** What every task is sent. */
interface Sent {
  readonly plugins: readonly string[];
  readonly memory: SharedArrayBuffer;
}

/** The grid schemes among some names, or among all that are registered. Throws for a name that is not one. */
export async function findSchemes(
  task: Sent & { readonly names: readonly string[] },
): Promise<{ schemes: { name: string; hasParts: boolean }[]; extraFields: readonly string[] }> {
  const { lab, extraFields } = await keptLab(task.plugins);
  const { methods } = lab.list();
  const named = task.names.length > 0;
  const schemes = [...new Set(named ? task.names : methods.map(({ name }) => name))].flatMap((name) => {
    try {
      const method = lab.method(name);
      if (method.kind === "scheme") return { name, hasParts: method.parts !== undefined };
    } catch (error) {
      throw error instanceof InputError ? error : new ThetalabError(`${name}: ${messageOf(error)}`);
    }
    if (!named) return [];
    throw new InputError("scheme", name, `it has no grid to check; try thetalab compare --scheme ${name}`);
  });
  return { schemes, extraFields };
}

/** Checks a scheme. Before each case it notes the result that stands if that case never returns. */
export async function checkProperties(
  task: Sent & { readonly scheme: string; readonly options: CheckOptions },
): Promise<PropertyResult[]> {
  const { checkScheme } = await import("@thetalab/harness");
  const scheme = (await keptLab(task.plugins)).lab.method(task.scheme) as Scheme;
  const heartbeat = new Heartbeat(task.memory);
  return checkScheme(scheme, {
    ...task.options,
    plugins: task.plugins,
    onProgress: ({ ifStopped }) => heartbeat.beat(ifStopped("")),
  });
}

/** Analyses a scheme on a trade. */
export async function analyseTrade(
  task: Sent & {
    readonly scheme: string;
    readonly trade: TradeInput;
    readonly grid: { readonly spaceSteps?: number; readonly timeSteps?: number };
  },
): Promise<Analysis> {
  const { analyseScheme } = await import("@thetalab/harness");
  const { lab } = await keptLab(task.plugins);
  new Heartbeat(task.memory).beat();
  const trade = lab.parse(task.trade);
  const analysis = analyseScheme(lab.method(task.scheme) as Scheme, lab.problem(trade), task.grid);
  return { ...analysis, notes: [...tradeWarnings(trade), ...analysis.notes] };
}
