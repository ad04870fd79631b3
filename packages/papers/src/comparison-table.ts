import { lastDigit } from "./compare.js";
import { fixedCell, withMinus } from "./numbers.js";
import type { Comparison, Table, TableCell } from "./reproduction.js";

interface Layout {
  readonly title: string;
  readonly caption: string;
  /** The heading over the rows' labels. */
  readonly head: string;
  /** Columns of the paper, all with the same rows. The name may be empty if there is only one. */
  readonly columns: Readonly<Record<string, readonly Comparison[]>>;
  /** Further columns of ours. */
  readonly extras?: Readonly<Record<string, readonly TableCell[]>>;
}

/** What the marks of a table mean. */
export const captions = {
  exact:
    "Ours is thetalab's default finite-difference scheme, auto. The mark sets the printed number against the true one.",
  method: "The mark sets the printed number against ours.",
} as const;

const unknown = "The cause is not known.";

/** Our numbers show one digit more than the paper's, so that a mark can be checked by eye. */
function beside({ printed }: Comparison, value: number): TableCell {
  if (!printed.includes("e")) return fixedCell(value, Math.round(-Math.log10(lastDigit(printed))) + 1);
  return { text: withMinus(value.toExponential(printed.indexOf("e") - 1)), value };
}

/** Printed numbers beside ours and the true values, with their marks and a numbered note for each reason to differ. */
export function comparisonTable({ title, caption, head, columns, extras = {} }: Layout): Table {
  const groups = Object.entries(columns);
  const first = groups[0][1];
  const hasTruth = first[0].truth !== undefined;
  const sharedTruth =
    groups.length > 1 && groups.every(([, column]) => column.every(({ truth }, i) => truth === first[i].truth));
  const reasons: string[] = [];

  function markCell({ agrees, reason = unknown }: Comparison): TableCell {
    if (agrees) return { text: "agrees", mark: "agrees" };
    if (!reasons.includes(reason)) reasons.push(reason);
    return { text: `differs [${reasons.indexOf(reason) + 1}]`, mark: "differs" };
  }
  const truthCells = (entry: Comparison): TableCell[] =>
    entry.truth === undefined ? [] : [beside(entry, entry.truth)];
  const rows = first.map((lead, i) => [
    lead.row,
    ...(sharedTruth ? truthCells(lead) : []),
    ...groups.flatMap(([, column]) => [
      { text: withMinus(column[i].printed), value: Number(column[i].printed) },
      beside(column[i], column[i].ours),
      ...(sharedTruth ? [] : truthCells(column[i])),
      markCell(column[i]),
    ]),
    ...Object.values(extras).map((cells) => cells[i]),
  ]);
  const leading = [head, ...(hasTruth && sharedTruth ? ["True"] : [])];
  const repeated = ["Printed", "Ours", ...(hasTruth && !sharedTruth ? ["True"] : []), "Mark"];
  const headings = [
    ...leading.map((name) => ["", name]),
    ...groups.flatMap(([group]) => repeated.map((name) => [group, name])),
    ...Object.keys(extras).map((name) => ["", name]),
  ];
  return {
    kind: "table",
    title,
    caption,
    groups: groups.length > 1 ? headings.map(([group]) => group) : undefined,
    columns: headings.map(([, name]) => name),
    rows,
    notes: reasons.map((reason, i) => `[${i + 1}] ${reason}`),
  };
}
