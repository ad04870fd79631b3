import { cellText, numericColumns, proseColumns } from "../page/cell-text.js";
import { columnGroups } from "../page/column-groups.js";
import type { Cell, Table } from "../page/page.js";
import { escapeLatex } from "./escape-latex.js";

/** A float does not break across pages: what runs off the foot of one is lost. */
const linesInFloat = 36;
/** The characters in a line of a column of prose, and the width that holds them. */
const prose = { length: 52, width: "24em" };

function latexCell(cell: Cell | undefined, numeric: boolean): string {
  const power = numeric ? /^(−?[\d.]+)e(−?\d+)$/.exec(cellText(cell)) : null;
  const text = power ? `$${power[1]}\\times10^{${power[2]}}$`.replaceAll("−", "-") : escapeLatex(cellText(cell));
  return typeof cell === "object" && cell.style === "strong" ? `\\textbf{${text}}` : text;
}

function groupRows(table: Table): string[] {
  const groups = columnGroups(table);
  const cells = groups.map(({ title, span }) => (title ? `\\multicolumn{${span}}{c}{${escapeLatex(title)}}` : ""));
  const rules = groups.map(({ title, first, span }) => (title ? `\\cmidrule(lr){${first + 1}-${first + span}}` : ""));
  return groups.length > 0 ? [`${cells.join(" & ")} \\\\`, rules.join("")] : [];
}

/** The rows, in runs that each fit a page. */
function pages({ rows }: Table): Table["rows"][] {
  const runs: (readonly Cell[])[][] = [[]];
  let used = 0;
  for (const row of rows) {
    const lines = Math.max(1, ...row.map((cell) => Math.ceil(cellText(cell).length / prose.length)));
    used += lines;
    if (used > linesInFloat && used > lines) {
      runs.push([]);
      used = lines;
    }
    runs[runs.length - 1].push(row);
  }
  return runs;
}

/** A table as LaTeX floats of a page or less. They need booktabs, and graphicx to shrink a table that is too wide. */
export function latexTable(table: Table, label: string): string {
  const [numeric, wordy] = [numericColumns(table), proseColumns(table)];
  const alignment = numeric.map((figures, column) => (figures ? "r" : wordy[column] ? `p{${prose.width}}` : "l"));
  const row = (cells: readonly Cell[]): string =>
    `${numeric.map((figures, column) => latexCell(cells[column], figures)).join(" & ")} \\\\`;
  const caption = escapeLatex(table.caption ?? "");
  const floats = pages(table).flatMap((rows, index) => [
    "\\begin{table}",
    "\\centering",
    index === 0 ? `\\caption{${caption}}\\label{tab:${label}}` : `\\caption{${caption} (continued)}`,
    "\\smallskip\\small\\setlength{\\tabcolsep}{4pt}",
    "\\resizebox{\\ifdim\\width>\\linewidth\\linewidth\\else\\width\\fi}{!}{%",
    `\\begin{tabular}{${alignment.join("")}}`,
    "\\toprule",
    ...groupRows(table),
    row(table.columns),
    "\\midrule",
    ...rows.map(row),
    "\\bottomrule",
    "\\end{tabular}}",
    ...(table.note ? [`\\par\\smallskip\\parbox{\\linewidth}{\\footnotesize ${escapeLatex(table.note)}}`] : []),
    "\\end{table}",
  ]);
  return `% Needs \\usepackage{booktabs,graphicx}\n${floats.join("\n")}\n`;
}
