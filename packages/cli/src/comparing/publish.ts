import { join } from "node:path";
import { renderReport } from "@thetalab/report";
import type { Results } from "@thetalab/study";
import { writeOutput } from "../files/write-output.js";
import { plainText } from "../terminal/plain-text.js";
import { print, warn } from "../terminal/print.js";
import { rankingTable } from "./ranking-table.js";
import { troublesOf } from "./troubles-of.js";

/** The report has them all. */
const mostLines = 30;

/** JSON with each entry of a list on a line, for `grep` and `diff`. */
function resultsText(results: Results): string {
  const fields = Object.entries(results).map(([key, value]) => {
    const lines = Array.isArray(value) && value.map((entry) => `\n${JSON.stringify(entry)}`);
    return `"${key}": ${lines ? `[${lines.join(",")}\n]` : JSON.stringify(value)}`;
  });
  return `{\n${fields.join(",\n")}\n}\n`;
}

function tell(label: string, lines: readonly string[]): void {
  for (const line of lines.slice(0, mostLines)) warn(plainText(`${label}: ${line}`));
  if (lines.length > mostLines) warn(`${label}: ${lines.length - mostLines} more are in the report`);
}

/**
 * Writes the report and `results.json`, prints the ranking, and says what went wrong, but for what was `told` already.
 * Returns true if anything did.
 */
export async function publish(results: Results, folder: string, told: readonly string[] = []): Promise<boolean> {
  const files = await renderReport(results);
  writeOutput(folder, { ...Object.fromEntries(files), "results.json": resultsText(results) });
  await print(rankingTable(results));
  const { errors, warnings } = troublesOf(results);
  tell("warning", warnings);
  tell(
    "error",
    errors.filter((error) => !told.includes(error)),
  );
  warn(plainText(`Wrote ${join(folder, "index.html")}`));
  return errors.length > 0;
}
