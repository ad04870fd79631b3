import type { Registry, Scheme } from "@thetalab/core";
import type { SchemeInfo } from "../results/results.js";

/** The names of what is registered. */
export function listMethods(registry: Registry): { methods: string[]; oracles: string[]; extraFields: string[] } {
  const { methods, oracles, boundaries } = registry.list();
  return {
    methods: methods.filter(({ kind }) => kind !== "oracle").map(({ name }) => name),
    oracles: oracles.map(({ name }) => name),
    extraFields: boundaries.flatMap(({ fields = {} }) => Object.keys(fields)),
  };
}

/** The registered name in a text such as `rannacher:steps=1`. */
export const baseName = (spec: string): string => spec.split(/[:(]/)[0].trim();

function claimsOf({ claims }: Scheme): SchemeInfo["claims"] {
  const { order, positivity, stability, positiveSpectrum, stepBound, damps } = claims;
  return {
    order: { time: order.time, space: order.space },
    positivity: positivity?.text,
    stability: stability?.text,
    positiveSpectrum: positiveSpectrum?.text,
    stepBound: stepBound?.text,
    damps,
  };
}

/** A method in words. `simulates` is true for a pricer whose family has a parameter `paths`. */
export function describeScheme(registry: Registry, name: string): { info: SchemeInfo; simulates: boolean } {
  const method = registry.method(name);
  const entry = registry.list().methods.find((each) => each.name === baseName(name));
  if (method.kind !== "scheme") {
    const simulates = entry?.kind === "family" && "paths" in entry.parameters;
    return { info: { name, description: String((entry ?? method).description ?? ""), kind: "grid-free" }, simulates };
  }
  const parts = method.parts && Object.entries(method.parts).map(([slot, part]) => [slot, String(part.name ?? "")]);
  const info: SchemeInfo = {
    name,
    description: String(method.description ?? ""),
    kind: method.adaptive ? "adaptive" : "grid",
    parts: parts && Object.fromEntries(parts),
    claims: claimsOf(method),
  };
  return { info, simulates: false };
}
