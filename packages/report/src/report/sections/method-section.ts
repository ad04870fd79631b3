import type { Results } from "@thetalab/study";
import type { Cell, Section, Text } from "../../page/page.js";
import { capped } from "../tables/capped.js";
import { none, sentence } from "../wording.js";

/** How the figures were made, what each scheme is, and links to the files beside the page. */
export function methodSection({ study, schemes }: Results, files: readonly string[]): Section {
  const rows = schemes.map(({ name, description, kind, parts, claims, plugin }): Cell[] => [
    { text: name, note: plugin && `from ${plugin}` },
    {
      text: sentence(description || name),
      note:
        parts &&
        Object.entries(parts)
          .map(([slot, part]) => `${slot}: ${part}`)
          .join("; "),
    },
    ...(claims && kind === "grid" ? [claims.order.space, claims.order.time] : [none, none]),
  ]);
  const groups = ["", "", "Declared order", "Declared order"];
  const links: Text = files.flatMap((file, index) => [
    index > 0 ? ", " : "Beside this page: ",
    { text: file, href: file },
  ]);
  return {
    title: "Method",
    id: "method",
    blocks: [
      { kind: "list", items: study.method },
      capped(
        { kind: "table", caption: "The schemes", groups, columns: ["Scheme", "Description", "Space", "Time"], rows },
        "results.json",
      ),
      {
        kind: "paragraph",
        text: [...links, ". Each case's table is in tables/ as LaTeX, and each chart in charts/ as SVG."],
      },
    ],
  };
}
