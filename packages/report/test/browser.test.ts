import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect } from "vitest";
import { renderReport } from "../src/index.js";
import { chromiumTest } from "./chromium.js";
import { hostileNames, hostileResults } from "./hostile-results.js";
import { sampleResults } from "./sample-results.js";

const folder = mkdtempSync(join(tmpdir(), "thetalab-report-"));
afterAll(() => rmSync(folder, { recursive: true }));

async function written(name, results) {
  const files = await renderReport(results);
  writeFileSync(join(folder, name), files.get("index.html"));
  return { file: join(folder, name), files };
}

chromiumTest("the page loads offline, switches a scheme off and shows a point's values", async (open) => {
  const { page, faults } = await open(
    (await written("plain.html", sampleResults({ cases: ["kink"], own: ["third"] }))).file,
  );
  const shown = (name) =>
    page.locator(`g[data-name="${name}"]:visible, tr:has(> th:text-is("${name}")):visible`).count();
  const before = await shown("second");
  expect(before).toBeGreaterThan(10);

  const button = page.locator(".switches").getByRole("button", { name: "second" });
  await button.click();
  expect([await shown("second"), await shown("first")]).toEqual([0, before]);
  expect(await button.getAttribute("aria-pressed")).toBe("false");

  const chart = page.getByRole("img", { name: "Convergence at the spot: kink" });
  await chart.evaluate((element) => element.scrollIntoView({ block: "center" }));
  await page.evaluate(() => new Promise((done) => requestAnimationFrame(done)));
  await chart.locator('g[data-name="first"] > [data-point]').nth(2).hover({ force: true });
  const tip = await page.locator("#tip").innerText();
  expect(tip).toMatch(/^first\nSpace steps: 100\nRelative error of the price at the spot: 5e−5\n100 × 20/);

  const map = page.locator("#positivity [data-cells]");
  await map.evaluate((element) => element.scrollIntoView({ block: "center" }));
  await page.evaluate(() => new Promise((done) => requestAnimationFrame(done)));
  await map.hover({ position: { x: 10, y: 10 }, force: true });
  expect(await page.locator("#tip").innerText()).toBe(
    "Outcome: negative, by 0.01% or more\nTime steps: 1\nVolatility: 0.2",
  );

  await page.getByRole("button", { name: "Show all" }).click();
  expect(await shown("second")).toBe(before);
  expect(faults).toEqual([]);
});

chromiumTest("hostile names read as they were typed, fit a phone, and leave each chart well-formed", async (open) => {
  const results = hostileResults();
  results.study.detailedCases = 2;
  const { file, files } = await written("hostile.html", results);
  const { page, faults } = await open(file, { width: 360, height: 740 });
  expect(await page.locator(".switches .legend button").allTextContents()).toEqual(hostileNames);
  expect(await page.locator("#findings tbody").first().locator("th").allTextContents()).toEqual(hostileNames);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(360);
  expect(faults).toEqual([]);

  const charts = [...files].filter(([path]) => path.endsWith(".svg"));
  const malformed = await page.evaluate(
    (all) =>
      all.filter(([, svg]) => new DOMParser().parseFromString(svg, "image/svg+xml").querySelector("parsererror")),
    charts,
  );
  expect(malformed).toEqual([]);
});
