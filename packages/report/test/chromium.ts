import { accessSync, constants } from "node:fs";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { test } from "vitest";

const flags = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

function canRun(file) {
  try {
    accessSync(file, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

/** The path of Chromium on PATH, or undefined. */
function findChromium() {
  const folders = (process.env.PATH ?? "").split(delimiter).filter(Boolean);
  return ["chromium", "chromium-browser"].flatMap((name) => folders.map((folder) => join(folder, name))).find(canRun);
}

/**
 * A test that needs Chromium. Without it the test says that it was skipped, or fails if THETALAB_REQUIRE_CHROMIUM is set.
 * `body` gets `open(file, viewport?)`, which gives the page and its `faults`: console errors and requests for anything else.
 */
export function chromiumTest(name, body) {
  test(name, async (context) => {
    const executablePath = findChromium();
    if (!executablePath) {
      if (process.env.THETALAB_REQUIRE_CHROMIUM) {
        throw new Error("THETALAB_REQUIRE_CHROMIUM is set, but chromium is not on PATH: install it");
      }
      process.stderr.write(`Skipped, since chromium is not on PATH: ${name}\n`);
      context.skip("chromium is not on PATH");
    }
    const browser = await chromium.launch({ executablePath, args: flags });
    try {
      await body(async (file, viewport = { width: 1280, height: 900 }) => {
        const page = await browser.newPage({ viewport, offline: true });
        const address = pathToFileURL(file).href;
        const faults = [];
        page.on("console", (message) => message.type() === "error" && faults.push(`console: ${message.text()}`));
        page.on("pageerror", (error) => faults.push(`script: ${error.message}`));
        page.on("request", (request) => request.url() !== address && faults.push(`request: ${request.url()}`));
        await page.goto(address);
        return { page, faults };
      });
    } finally {
      await browser.close();
    }
  });
}
