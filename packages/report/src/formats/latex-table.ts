import { cellText, numericColumns } from "../page/cell-text.js";
import { columnGroups } from "../page/column-groups.js";
import type { Cell, Table } from "../page/page.js";
import { visible } from "../text/visible.js";

const commands = new Map(
  Object.entries({
    "\\": "\\textbackslash{}",
    "~": "\\textasciitilde{}",
    "^": "\\textasciicircum{}",
    "<": "\\textless{}",
    ">": "\\textgreater{}",
    "|": "\\textbar{}",
    '"': "\\texttt{\\char34}",
    "`": "\\textasciigrave{}",
    // After a row's end, these two would be read as its options.
    "[": "{[}",
    "*": "{*}",
    "–": "--",
    "…": "\\dots{}",
    "\ufffd": "?",
  }),
);
const symbols = new Map(
  Object.entries({
    "−": "-",
    "×": "\\times",
    "±": "\\pm",
    "≤": "\\le",
    "≥": "\\ge",
    "≈": "\\approx",
    "∞": "\\infty",
    "†": "\\dagger",
    "‡": "\\ddagger",
    µ: "\\mu",
    Δ: "\\Delta",
    θ: "\\theta",
    λ: "\\lambda",
    σ: "\\sigma",
  }),
);

function escapeLatex(text: string): string {
  const escaped = [...visible(text)].map((character, index, all) => {
    if ("&%$#_{}".includes(character)) return `\\${character}`;
    if (character === "-" && all[index + 1] === "-") return "-{}";
    return symbols.has(character) ? `$${symbols.get(character)}$` : (commands.get(character) ?? character);
  });
  return escaped.join("").replace(/[⁻⁰¹²³⁴-⁹]+/g, (power) => `$^{${power.normalize("NFKC").replace("−", "-")}}$`);
}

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

/** A table as a LaTeX float. It needs booktabs, and graphicx, with which a table too wide for the page is shrunk. */
export function latexTable(table: Table, label: string): string {
  const numeric = numericColumns(table);
  const row = (cells: readonly Cell[]): string =>
    `${numeric.map((figures, column) => latexCell(cells[column], figures)).join(" & ")} \\\\`;
  return [
    "% Needs \\usepackage{booktabs,graphicx}",
    "\\begin{table}",
    "\\centering",
    `\\caption{${escapeLatex([table.caption, table.note].filter(Boolean).join(". "))}}`,
    `\\label{tab:${label}}`,
    "\\resizebox{\\ifdim\\width>\\linewidth\\linewidth\\else\\width\\fi}{!}{%",
    `\\begin{tabular}{${numeric.map((figures) => (figures ? "r" : "l")).join("")}}`,
    "\\toprule",
    ...groupRows(table),
    row(table.columns),
    "\\midrule",
    ...table.rows.map(row),
    "\\bottomrule",
    "\\end{tabular}}",
    "\\end{table}\n",
  ].join("\n");
}
