import { parse } from "csv-parse/sync";
import { expect, test } from "vitest";
import { renderReport } from "../src/index.js";
import { duration } from "../src/report/wording.js";
import { sampleResults } from "./sample-results.js";

/** The report's files, and the words of its page. */
async function drawn(results) {
  const files = await renderReport(results);
  const html = files.get("index.html");
  const body = html.slice(html.indexOf("<body>"), html.indexOf("<script>")).replace(/<\/t[dh]>/g, "|");
  const words = body.replace(/<[^>]*>/g, "").replace(/&#(\d+);/g, (_, code) => String.fromCodePoint(code));
  for (const [path, text] of files)
    expect(/undefined|NaN|Infinity|\[object/.test(path.endsWith("html") ? body : text), path).toBe(false);
  return { files, html, words: words.replaceAll("&nbsp;", " ") };
}

const numbered = (stem, length) => Array.from({ length }, (_, at) => `${stem}-${at}`);

test("the page opens with the answer, and ends with how to run it again", async () => {
  const { html, words } = await drawn(sampleResults({ own: ["third"] }));
  const opening = words.slice(0, words.indexOf("Below:"));
  expect(opening).toMatch(/To 10⁻⁴: first gets there on both cases, typically in 100 µs\. Next is second/);
  expect(opening).toContain("third, ranks 3 of 3");
  expect(opening).toContain("second|2|2/2|20 µs|2.0×|2/2|200 µs|2.0×|2/2|20 ms|2.0×|2.00|2.00|△ conditional|✓ holds|");
  expect(html).toMatch(/<tr[^>]*class="own"><th[^>]*><svg((?!<\/svg>).)*<\/svg>third</);
  expect(words).toMatch(/thetalab compare\s+Run on 2030-01-02 03:04 UTC.*thetalab 0\.1\.0.*Test CPU[\s\S]*Seed 7/);
});

test("delta converges in a chart of its own, and a slight negative value is told from a large one", async () => {
  const results = sampleResults();
  const [slight, , , large] = results.positivityMaps[0].map.cells;
  [slight.least, large.least] = [-1e-7, -0.3];
  const { files } = await drawn(results);
  expect(files.get("charts/case-kink_convergence-delta.svg")).toContain("Largest error of delta");
  expect(files.get("charts/positivity_first.svg")).toMatch(/by under 0\.01%.*by 0\.01% or more/);
});

test("the same results, read back from JSON, give the same files", async () => {
  const results = sampleResults();
  expect(await renderReport(JSON.parse(JSON.stringify(results)))).toEqual(await renderReport(results));
});

test("every link leads to a part of the page or a file beside it, and every chart is a file", async () => {
  const results = sampleResults();
  results.runs[0].warnings = ["coarse"];
  results.failures = [{ scheme: "second", case: "jump", spaceSteps: 0, timeSteps: 0, kind: "refused", reason: "no" }];
  const { files, html } = await drawn(results);
  const links = [...html.matchAll(/<a href="([^"]*)"/g)].map(([, href]) => href);
  const dead = links.filter((to) => (to.startsWith("#") ? !html.includes(`id="${to.slice(1)}"`) : !files.has(to)));
  expect(dead).toEqual(["results.json"]);
  expect([...files.keys()].filter((path) => path.endsWith(".svg"))).toHaveLength(html.match(/<figure>/g).length);
});

test("what went wrong is announced before the ranking, and appears with its reason", async () => {
  const results = sampleResults();
  const failure = { scheme: "second", case: "jump", spaceSteps: 1600, timeSteps: 320 };
  results.failures = [{ ...failure, kind: "timeout", reason: "stopped after 10 s" }];
  results.omissions = [{ kind: "plugin", name: "mine.ts", reason: "it has no default export" }];
  results.checks[0].verdict = "broken";
  results.cases[0].reference.kind = "fine";
  results.study.shards = { done: [1], count: 4 };
  const { words, files } = await drawn(results);
  const opening = words.slice(0, words.indexOf("Schemes ranked"));
  for (const caution of [
    "1 run failed",
    "mine.ts",
    "first (positivity)",
    "No exact price is known for kink",
    "1 of 4 shards",
  ]) {
    expect(opening).toContain(caution);
  }
  for (const text of [words, files.get("summary.md")]) {
    expect(text).toMatch(/1600 × 320 ?\| ?stopped after 10 s/i);
    expect(text).toMatch(/it has no default export/i);
  }
  expect(files.get("tables/ranking.tex")).toContain("1 of 4 shards");
  expect(files.get("charts/case-kink_work-precision.svg")).toContain("fine solution");
});

test("a property that could not be tried is not said to fail", async () => {
  const results = sampleResults({ own: ["first"] });
  Object.assign(results.checks[1], { verdict: "fails", reason: "every case was refused" });
  const { words } = await drawn(results);
  expect(words).toContain("Maximum principle: untested. ");
  expect(words).not.toMatch(/✗ fails|: fails|a counterexample was found/);
});

test("an order is marked as erratic wherever it is quoted", async () => {
  const results = sampleResults({ own: ["first"] });
  results.orders[1].erratic = true;
  const { words, files } = await drawn(results);
  expect(words).toContain("2.00 in price and ≈2.00 in gamma");
  expect(files.get("summary.md")).toMatch(/\| first .*\| 2\.00 \| ≈2\.00 \|/);
  expect(files.get("tables/case-kink.tex")).toMatch(/^first .*\$\\approx\$2\.00/m);
});

test("a sweep is charted at a resolution that all its live cases share", async () => {
  const results = sampleResults({ schemes: ["only"], cases: ["a", "b", "c", "ended"] });
  results.cases[3].window = undefined;
  results.runs = results.runs.filter((run) => run.spaceSteps <= ({ b: 200, ended: 25 }[run.case] ?? Infinity));
  const { html, words } = await drawn(results);
  const chart = html.split('aria-label="Error against vol"')[1].split("</figure>")[0];
  expect([...chart.matchAll(/data-point="([^"]*)"/g)].map(([, values]) => values)).toEqual([
    "0.1|1.25e−5|200 × 40 on a",
    "0.1001|1.25e−5|200 × 40 on b",
    "0.1002|1.25e−5|200 × 40 on c",
  ]);
  expect(words).toContain("leaves out 1 contract");
});

test("a study that was not timed shows work, and no time", async () => {
  const results = sampleResults();
  results.study.cost = "work";
  for (const run of results.runs) run.timing = undefined;
  const { words } = await drawn(results);
  expect(words).toContain("in 10,000 operations");
  expect(words).not.toMatch(/\d [µm]s|Time \(ms\)/);
});

test("a study in which nothing ran still gives a page", async () => {
  const empty = { runs: [], orders: [], reach: [], profiles: [], checks: [], analyses: [], positivityMaps: [] };
  expect((await drawn({ ...sampleResults(), ...empty })).words).toContain("No run gave a price");
  expect((await drawn(sampleResults({ schemes: [], cases: [] }))).words).toContain("No run gave a price");
});

test("a big study's page stays under 5 MB and says what it leaves out; the CSV leaves out nothing", async () => {
  const results = sampleResults({ schemes: numbered("scheme", 30), cases: numbered("case", 20), own: ["scheme-29"] });
  // Each marker repeats its run's warning, which swells the page at little cost to the test.
  for (const run of results.runs) run.warnings = ["<".repeat(90)];
  results.profiles = [];
  const files = await renderReport(results);
  const html = files.get("index.html");
  expect(Buffer.byteLength(html)).toBeLessThan(5e6);
  const charted = html.match(/<section id="case-/g).length;
  expect(charted).toBeLessThan(results.study.detailedCases);
  expect(html).toContain(`first ${charted} of the 20 cases`);
  expect(html).toContain("24 of the 30 schemes");
  expect(files.get("charts/case-case-0_work-precision.svg")).toContain("scheme-29");
  expect(parse(files.get("data/runs.csv"))).toHaveLength(results.runs.length + 1);
});

test("a long LaTeX table is set as several floats, with every row", async () => {
  const files = await renderReport(sampleResults({ schemes: ["only"], cases: numbered("case", 100) }));
  const latex = files.get("tables/cases.tex");
  expect(latex.match(/\\begin\{table\}/g)).toHaveLength(3);
  expect(latex.match(/^case-\d+ &/gm)).toHaveLength(100);
});

test("results of another version are refused", async () => {
  await expect(renderReport({ ...sampleResults(), formatVersion: 2 })).rejects.toThrow(/formatVersion is 2.*version 1/);
});

test.each([
  [0.000_012_34, "12 µs"],
  [0.000_999, "1.0 ms"],
  [0.0456, "46 ms"],
  [137, "137 s"],
])("%f seconds read %s", (seconds, text) => {
  expect(duration(seconds)).toBe(text);
});
