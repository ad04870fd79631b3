import { readFileSync } from "node:fs";
import type { TradeInput } from "@thetalab/core";

export interface KnownValue {
  input: TradeInput;
  expected: number;
  expectedDelta?: number;
  expectedGamma?: number;
  /** Absolute; only published values have it. */
  within?: number;
}

const texts = ["id", "type", "payoff", "knock", "rebateAt"];
const results = ["expected", "expectedDelta", "expectedGamma", "within"];

function readCell(column: string, cell: string) {
  if (texts.includes(column)) return cell;
  return column === "monitoring" && !/^\d+$/.test(cell) ? cell.split(" ").map(Number) : Number(cell);
}

/** The trades of a file in fixtures/, with their values. */
export function knownValues(name: "published" | "papers" | "hard" | "speed"): KnownValue[] {
  const text = readFileSync(new URL(`./fixtures/${name}.csv`, import.meta.url), "utf8");
  const [header, ...rows] = text.trim().split(/\r?\n/);
  const columns = header.split(",");
  return rows.map((row) => {
    // Only the last column, the source, ever holds a comma.
    const cells = row.split(",");
    const input: Record<string, unknown> = {};
    const known: Record<string, unknown> = { input };
    columns.forEach((column, i) => {
      if (column === "source" || cells[i] === "") return;
      (results.includes(column) ? known : input)[column] = readCell(column, cells[i]);
    });
    return known as unknown as KnownValue;
  });
}
