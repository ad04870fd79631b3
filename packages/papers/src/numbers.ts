import type { TableCell } from "./reproduction.js";

/** A number's text with true minus signs, and none before a zero. */
export const withMinus = (text: string): string =>
  text
    .replace(/^-(?=0\.?0*$)/, "")
    .replaceAll("-", "−")
    .replace("e+0", "")
    .replace("e+", "e");

/** A number to a count of decimals. */
export const fixed = (value: number, decimals: number): string => withMinus(value.toFixed(decimals));

/** A number to three significant digits, with an exponent unless that is 0. */
export const scientific = (value: number): string => (value === 0 ? "0" : withMinus(value.toExponential(2)));

/** A count, with its thousands set off. */
export const count = (value: number): string => value.toLocaleString("en-US");

export const fixedCell = (value: number, decimals: number): TableCell => ({ text: fixed(value, decimals), value });

export const scientificCell = (value: number): TableCell => ({ text: scientific(value), value });

/** From `first` to `last` in even steps. */
export function range(first: number, last: number, step: number): number[] {
  return Array.from({ length: Math.round((last - first) / step) + 1 }, (_, i) => first + i * step);
}

export function largestSize(values: readonly number[]): number {
  return values.reduce((largest, value) => Math.max(largest, Math.abs(value)), 0);
}

/** The rows of a printed table, each as its cells' texts. */
export function printedRows(table: string): string[][] {
  return table
    .trim()
    .split("\n")
    .map((line) => line.trim().split(/\s+/));
}
