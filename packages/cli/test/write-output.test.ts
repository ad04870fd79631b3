import { readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { expect, it } from "vitest";
import { checkOutput, writeOutput } from "../src/files/write-output.js";
import { inFolder } from "./in-folder.js";

const contents = (folder) =>
  Object.fromEntries(
    readdirSync(folder, { recursive: true })
      .filter((name) => /\.(html|svg|txt)$|staging/.test(name))
      .map((name) => [name, readFileSync(`${folder}/${name}`, "utf8")]),
  );

it("replaces its own files, clears those that are stale, and leaves the user's", () => {
  inFolder({ "out/notes.txt": "mine" });
  writeOutput("out", { "index.html": "1", "charts/a.svg": "1", "charts/b.svg": "1" });
  writeFileSync("out/charts/b.svg", "edited");
  writeOutput("out", { "index.html": "2" });
  expect(contents("out")).toEqual({ "index.html": "2", "notes.txt": "mine", "charts/b.svg": "edited" });
});

it("refuses, before writing anything, to replace a file that it did not write or that was edited", () => {
  inFolder({ "site/index.html": "mine" });
  expect(() => checkOutput("site", ["index.html"])).toThrow("index.html was not written by thetalab");
  expect(() => writeOutput("site", { "a.svg": "1", "index.html": "1" })).toThrow("--out");
  expect(contents("site")).toEqual({ "index.html": "mine" });
  writeOutput("new/out", { "index.html": "1" });
  writeFileSync("new/out/index.html", "edited");
  expect(() => writeOutput("new/out", { "index.html": "2" })).toThrow("has been changed");
});

it("keeps the earlier set when one file cannot be written", () => {
  inFolder();
  writeOutput("out", { "index.html": "1" });
  expect(() => writeOutput("out", { "index.html": "2", "a.svg": undefined })).toThrow("cannot write to out");
  expect(contents("out")).toEqual({ "index.html": "1" });
});

it("stays within the folder", () => {
  inFolder({ "file.txt": "mine", "out/notes.txt": "" });
  symlinkSync("../file.txt", "out/index.html");
  expect(() => writeOutput("out", { "index.html": "1" })).toThrow("not written by thetalab");
  expect(() => writeOutput("out", { "../a.svg": "1" })).toThrow("lies outside");
  expect(() => checkOutput("file.txt", ["index.html"])).toThrow("is a file, not a folder");
  expect(readFileSync("file.txt", "utf8")).toBe("mine");
});

it("names a file that stands where a folder must go", () => {
  inFolder({ "out/charts": "mine" });
  expect(() => writeOutput("out", { "charts/a.svg": "" })).toThrow(/charts is a file, where a folder must go/);
});
