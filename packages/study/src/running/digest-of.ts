import { createHash } from "node:crypto";

/** Plain JSON, with a function as its source text. */
export function toJson(value: unknown): string {
  return JSON.stringify(value, (_, entry) => (typeof entry === "function" ? String(entry) : entry));
}

/** The SHA-256 of some data. */
export function digestOf(value: unknown): string {
  return createHash("sha256").update(toJson(value)).digest("hex");
}
