#!/usr/bin/env node
import { existsSync } from "node:fs";
import module from "node:module";

// From Node 22, later runs skip compiling.
module.enableCompileCache?.();

if (existsSync(new URL("../dist/index.js", import.meta.url))) {
  const { main } = await import("../dist/index.js");
  await main();
} else {
  process.stderr.write("thetalab is not built yet: run `npm run build` at the top of the repository.\n");
  process.exitCode = 2;
}
