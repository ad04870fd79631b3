import { visible } from "../text/visible.js";

/** A field of a CSV file. What is missing is left empty. */
export type Field = string | number | boolean | null | undefined;

function csvField(field: Field): string {
  if (typeof field !== "string") return String(field ?? "");
  // A spreadsheet runs text that starts like a formula, quoted or not, unless an apostrophe comes first.
  const text = visible(field).replace(/^(?=\s*[=+\-@＝＋－＠])/, "'");
  return /[",;]|^\s|\s$/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** Records as CSV, with numbers in full. `columns` gives each column's title and how to read it. */
export function csvTable<Row>(rows: readonly Row[], columns: Record<string, (row: Row) => Field>): string {
  const readers = Object.values(columns);
  const lines = [Object.keys(columns), ...rows.map((row) => readers.map((read) => read(row)))];
  return lines.map((line) => `${line.map(csvField).join(",")}\n`).join("");
}
