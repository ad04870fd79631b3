import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { price, selectKernel } from "@thetalab/lab";
import { median, printTable, secondsOf, short } from "./measure.js";
import { sampleTrade } from "./trades.js";

const size = 1000;
const source = fileURLToPath(new URL("../peers/thomas.cpp", import.meta.url));

/** The seconds of the C++ loop, or undefined without a compiler. */
function compiledSeconds(flags: readonly string[]): number | undefined {
  const folder = mkdtempSync(join(tmpdir(), "thetalab-bench-"));
  try {
    const program = join(folder, "thomas");
    if (spawnSync("g++", [...flags, source, "-o", program]).status !== 0) return undefined;
    const lines = execFileSync(program, [size, size, 200].map(String), { encoding: "utf8" }).trim().split("\n");
    return median(lines.slice(0, -1).map(Number));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** A Crank-Nicolson node-step through `price`, set-up included, against a bare Thomas loop in C++. */
export function raceKernel(): void {
  const options = { scheme: "crank-nicolson", spaceSteps: size, timeSteps: size };
  const timings: [string, number][] = (["wasm", "javascript"] as const).map((name) => [
    `\`price\`, ${selectKernel(name)} kernel`,
    secondsOf(() => price(sampleTrade, options), 1000),
  ]);
  selectKernel("wasm");
  for (const flags of ["-O3 -march=native", "-O3"]) {
    const seconds = compiledSeconds(flags.split(" "));
    if (seconds) timings.push([`C++, g++ ${flags}`, seconds]);
    else console.log(`\ng++ ${flags} is not to be had, so that peer is left out.`);
  }
  printTable(
    `A Crank-Nicolson node-step at ${size} nodes`,
    ["Loop", "ns", "Ratio to the first"],
    timings.map(([name, seconds]) => [name, short((1e9 * seconds) / size ** 2), short(seconds / timings[0][1])]),
  );
}
