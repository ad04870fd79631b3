import { createLab } from "@thetalab/lab";
import { expect, test } from "vitest";
import { reproduce } from "../src/index.js";

/** A quick run of a paper, with ways to look things up in it. */
export function reproduced(name, registry = createLab()) {
  const paper = reproduce(name, registry, { quick: true });
  const comparisons = paper.sections.flatMap((section) => section.comparisons ?? []);
  const exhibits = paper.sections.flatMap((section) => section.exhibits);
  const exhibit = (title) => exhibits.find((each) => each.title === title);
  return {
    paper,
    exhibits,
    exhibit,
    findings: paper.sections.flatMap((section) => section.findings ?? []),
    from: (source) => comparisons.filter((each) => source.test(each.source)),
    /** The numbers in a table's row. */
    row: (title, label) =>
      exhibit(title)
        .rows.find(([first]) => first === label)
        .slice(1)
        .map((cell) => cell.value),
  };
}

export const differing = (comparisons) => comparisons.filter(({ agrees }) => !agrees);

/** What every paper must meet. `titles` are the starts of the titles of its tables and figures. */
export function testPaper({ paper, exhibits, findings }, titles) {
  test("has each table and figure", () => {
    expect(titles.filter((start) => !exhibits.some(({ title }) => title.startsWith(start)))).toEqual([]);
  });

  test("confirms each finding", () => {
    expect(findings.length).toBeGreaterThan(0);
    expect(findings.filter(({ confirmed }) => !confirmed)).toEqual([]);
  });

  test("is plain data with no gap in it", () => {
    const text = JSON.stringify(paper);
    expect(JSON.parse(text)).toEqual(paper);
    expect(text).not.toMatch(/null|NaN|undefined|Infinity/);
    for (const { columns, rows } of exhibits.filter(({ kind }) => kind === "table")) {
      expect(new Set(rows.map((row) => row.length))).toEqual(new Set([columns.length]));
    }
    for (const { points } of exhibits.flatMap(({ curves = [] }) => curves)) expect(points.length).toBeGreaterThan(4);
  });

  test("shows each comparison's mark in a table", () => {
    for (const section of paper.sections) {
      const shown = section.exhibits.flatMap(({ rows = [] }) => rows.flat()).flatMap(({ mark }) => mark ?? []);
      const computed = (section.comparisons ?? []).map(({ agrees }) => (agrees ? "agrees" : "differs"));
      expect(shown.sort()).toEqual(computed.sort());
    }
  });
}
