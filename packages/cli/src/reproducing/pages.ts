import type { Finding, Reproduction } from "@thetalab/papers";
import type { Block, Page, Section, Span, Text } from "@thetalab/report";
import { exhibitBlock } from "./exhibit-block.js";
import { scoreOf } from "./score.js";

/** The file of a paper's page. */
export const pageFile = (name: string): string => `${name}.html`;

const howToRead: Section = {
  title: "How to read the tables",
  blocks: [
    {
      kind: "list",
      items: [
        "Printed is the paper's number, digit for digit. Ours is what thetalab gives on this run. True is a closed form, or under discrete monitoring a quadrature; neither shares numerics with the grid schemes.",
        "A printed number agrees if it is within one unit of its last digit of the number that it is meant to be: the true one for an exact value, and ours for the result of a method. A simulation is allowed three standard errors.",
        "Each mark is computed, and each finding is tested, on every run. The figures are drawn from our own numbers.",
      ],
    },
  ],
};

function findingText({ statement, evidence, confirmed }: Finding): (string | Span)[] {
  return [{ text: confirmed ? statement : `Not confirmed by this run: ${statement}`, style: "strong" }, ` ${evidence}`];
}

function tallyOf(paper: Reproduction): Block[] {
  const { agree, differ, unconfirmed } = scoreOf(paper);
  const tally = `Of the paper's ${agree + differ} numbers that are compared, ${agree} agree and ${differ} differ.`;
  const warning = `This run does not confirm ${unconfirmed.length} of the findings below. Do not quote those.`;
  return [tally, ...(unconfirmed.length > 0 ? [{ kind: "warning", text: warning } as const] : [])];
}

/** Each finding, with a link to the section that shows it. `file` is that section's page. */
function findingList({ sections }: Reproduction, file = ""): Block {
  const items = sections.flatMap(({ title, findings = [] }, i) =>
    findings.map((finding) => [
      ...findingText(finding),
      " (",
      { text: title.split(":")[0], href: `${file}#section-${i + 1}` },
      ")",
    ]),
  );
  return { kind: "list", items };
}

/** A paper's findings, tables and figures. */
export function paperPage(paper: Reproduction, footer: readonly Text[]): Page {
  const sections = paper.sections.map(({ title, text, exhibits }, i) => ({
    title,
    id: `section-${i + 1}`,
    blocks: [...text, ...exhibits.map(exhibitBlock)],
  }));
  return {
    title: paper.title,
    subtitle: [`Recomputed from ${paper.citation} `, { text: "Back to the overview", href: "index.html" }],
    sections: [
      { title: "Findings", blocks: [...tallyOf(paper), findingList(paper)] },
      howToRead,
      ...sections,
      { title: "Slips in the paper's text", blocks: [{ kind: "list", items: paper.slips }] },
    ],
    footer,
  };
}

/** The overview of a run. */
export function indexPage(papers: readonly Reproduction[], footer: readonly Text[]): Page {
  const rows = papers.map((paper) => {
    const { agree, differ, findings, unconfirmed } = scoreOf(paper);
    const confirmed = `${findings.length - unconfirmed.length} of ${findings.length}`;
    return [{ text: paper.title, href: pageFile(paper.name) }, agree, differ, confirmed];
  });
  const columns = ["Paper", "Numbers that agree", "Numbers that differ", "Our findings confirmed"];
  return {
    title: "Papers on finite differences for options, recomputed",
    subtitle: "Each printed number beside thetalab's and the true value, with the reason where they differ.",
    sections: [
      { title: "Overview", blocks: [{ kind: "table", columns, rows }] },
      ...papers.map((paper) => ({
        title: paper.title,
        blocks: [
          {
            kind: "paragraph",
            text: [`${paper.citation} `, { text: "Tables and figures", href: pageFile(paper.name) }],
          } as const,
          ...tallyOf(paper),
          findingList(paper, pageFile(paper.name)),
        ],
      })),
    ],
    footer,
  };
}
