import { InputError } from "@thetalab/core";

/** A method's name and its settings, still as text. */
export interface Spec {
  readonly name: string;
  readonly settings: ReadonlyMap<string, string>;
}

const form = "write NAME or NAME:key=value,key=value, with an inner scheme's settings in brackets";

/** Splits at the commas that are outside brackets. */
function entriesOf(spec: string, text: string): string[] {
  const entries = [""];
  let depth = 0;
  for (const character of text) {
    depth += character === "(" ? 1 : character === ")" ? -1 : 0;
    if (depth < 0 || depth > 4) throw new InputError("scheme", spec, form);
    if (character === "," && depth === 0) entries.push("");
    else entries[entries.length - 1] += character;
  }
  if (depth !== 0) throw new InputError("scheme", spec, form);
  return entries.filter((entry) => entry.trim() !== "");
}

/** Reads `name`, `name:key=value,…` or `name(key=value,…)`. */
export function parseSpec(spec: string): Spec {
  const match = typeof spec === "string" && spec.length <= 500 && /^([^:(]+)(?::(.*)|\((.*)\))?$/s.exec(spec.trim());
  if (!match) throw new InputError("scheme", spec, form);
  const settings = new Map<string, string>();
  for (const entry of entriesOf(spec, match[2] ?? match[3] ?? "")) {
    const at = entry.indexOf("=");
    if (at < 0) throw new InputError("scheme", spec, form);
    const key = entry.slice(0, at).trim();
    if (settings.has(key)) throw new InputError("scheme", spec, `give ${key} once`);
    settings.set(key, entry.slice(at + 1).trim());
  }
  return { name: match[1].trim(), settings };
}
