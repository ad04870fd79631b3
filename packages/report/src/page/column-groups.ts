import type { Table } from "./page.js";

/** The headings above a table's columns, each with the columns that it spans. An empty one spans one. */
export function columnGroups({ groups = [] }: Table): { title: string; first: number; span: number }[] {
  const spans: ReturnType<typeof columnGroups> = [];
  for (const [first, title] of groups.entries()) {
    if (title && groups[first - 1] === title) spans[spans.length - 1].span++;
    else spans.push({ title, first, span: 1 });
  }
  return spans;
}
