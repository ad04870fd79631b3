import { existsSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { beforeAll, describe, expect, it } from "vitest";
import { chromiumTest } from "../../report/test/chromium.js";
import { manifestOf, publicPackages, root } from "../src/workspace.js";
import { call, callPrice, expectTypedLibrary, expectWorkingCommand, outside } from "./outside.js";

const packed = outside();
const names = publicPackages.map(({ name }) => name);
const tarball = (name) => join(packed.folder, `thetalab-${name}-${manifestOf(root).version}.tgz`);

beforeAll(() => packed.run(`npm --prefix ${root} run pack -- ${packed.folder}`));

it.each(names)("%s passes publint, and has types, a README and the licence", (name) => {
  packed.run(`${root}node_modules/.bin/publint --strict ${tarball(name)}`);
  const files = packed.run(`tar -tzf ${tarball(name)}`).split("\n");
  expect(files).toEqual(expect.arrayContaining(["package/dist/index.d.ts", "package/README.md", "package/LICENSE"]));
});

it("gives the command and a typed library from all the tarballs together", () => {
  const project = outside();
  project.install(...names.map(tarball));
  expectWorkingCommand(project);
  const entries = names.map((name) => `@thetalab/${name}`);
  expectTypedLibrary(project, "@thetalab/lab", entries);
});

describe.each([
  [
    ["core", "oracles"],
    `import { parseTrade } from "@thetalab/core";
    import { oracle } from "@thetalab/oracles";
    const { price } = oracle.price(parseTrade(${call}));`,
  ],
  [
    ["core", "boundaries", "schemes"],
    `import { buildProblem, parseTrade } from "@thetalab/core";
    import { standardBoundaries } from "@thetalab/boundaries";
    import { auto } from "@thetalab/schemes";
    const { price } = auto.solve(buildProblem(parseTrade(${call}), standardBoundaries));`,
  ],
])("%j alone", (few, program) => {
  const project = outside();
  let inNode = Number.NaN;
  beforeAll(() => {
    project.install(...few.map(tarball));
    project.write("node.js", `${program} console.log(price);`);
    inNode = Number(project.run("node node.js"));
  });

  it("price a trade with no inversify", () => {
    expect(inNode).toBeCloseTo(callPrice, 4);
    expect(existsSync(join(project.folder, "node_modules/inversify"))).toBe(false);
  });

  chromiumTest("give the same price in a browser", async (open) => {
    const stdin = { contents: `${program} document.title = String(price);`, resolveDir: project.folder };
    const [bundle] = buildSync({ stdin, bundle: true, platform: "browser", write: false }).outputFiles;
    project.write("page.html", `<!doctype html><meta charset="utf-8"><script>${bundle.text}</script>`);
    const { page, faults } = await open(join(project.folder, "page.html"));
    expect(Number(await page.title())).toBeCloseTo(inNode, 11);
    expect(faults).toEqual([]);
  });
});
