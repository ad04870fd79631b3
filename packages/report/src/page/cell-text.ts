import { formatNumber } from "../text/format-number.js";
import type { Cell, Table } from "./page.js";

/** What a cell says, without its mark and note. */
export function cellText(cell: Cell | undefined = ""): string {
  return typeof cell === "number" ? formatNumber(cell) : typeof cell === "string" ? cell : cell.text;
}

/** Which columns hold mostly figures, and so are set to the right. */
export function numericColumns({ columns, rows }: Table): boolean[] {
  return columns.map((_, column) => {
    const texts = rows.map((row) => cellText(row[column])).filter((text) => text !== "" && text !== "–");
    const figures = texts.filter((text) => text.length < 28 && /^[-−+≤≥<>≈ ]*[\d∞]/.test(text));
    return column > 0 && figures.length > 0 && figures.length * 3 >= texts.length;
  });
}

/** Which columns hold sentences, and so are wrapped. */
export function proseColumns({ columns, rows }: Table): boolean[] {
  return columns.map((_, column) => rows.some((row) => cellText(row[column]).length > 48));
}
