import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { price } from "@thetalab/lab";
import { printTable, secondsOf, short } from "./measure.js";
import { sampleTrade } from "./trades.js";

const command = fileURLToPath(new URL("../../cli/bin/thetalab.js", import.meta.url));
const flags = Object.entries(sampleTrade).flatMap(([field, value]) => [`--${field}`, String(value)]);
const reportPeak = `import { isMainThread } from "node:worker_threads"; import { writeSync } from "node:fs";
if (isMainThread) process.on("exit", () => writeSync(1, "\\n" + process.resourceUsage().maxRSS));`;

/** Runs the command once, and returns its seconds and the most megabytes that it held. */
function run(args: readonly string[]): { seconds: number; megabytes: number } {
  const start = performance.now();
  const hook = `data:text/javascript,${encodeURIComponent(reportPeak)}`;
  const output = execFileSync(process.execPath, ["--import", hook, command, ...args], {
    maxBuffer: 2 ** 30,
    stdio: "pipe",
  });
  const seconds = (performance.now() - start) / 1000;
  return { seconds, megabytes: Number(output.subarray(output.lastIndexOf("\n")).toString()) / 1024 };
}

function meshRows(): string[][] {
  return [1000, 10_000, 100_000].map((nodes) => {
    const seconds = secondsOf(() => price(sampleTrade, { scheme: "rannacher", spaceSteps: nodes, timeSteps: 1000 }));
    const { megabytes } = run(["price", ...flags, "--scheme=rannacher", `--space-steps=${nodes}`, "--time-steps=1000"]);
    return [short(nodes), short(1e3 * seconds), short((1e6 * seconds) / nodes), short(megabytes)];
  });
}

function fileRows(folder: string): string[][] {
  return [10_000, 100_000].map((trades) => {
    const file = join(folder, "trades.csv");
    const rows = Array.from({ length: trades }, (_, i) => `call,${91 + (30 * i) / trades},100,90,0.1,0.25,1\n`);
    writeFileSync(file, `type,spot,strike,lower,rate,vol,maturity\n${rows.join("")}`);
    const { seconds, megabytes } = run(["price", file, "--format=csv"]);
    return [short(trades), short(seconds), short(megabytes)];
  });
}

/** How time and memory grow with the mesh and with a file, and what the command costs to start. */
export function measureScaling(): void {
  printTable("1,000 steps of rannacher", ["Nodes", "ms", "ns a node-step", "Peak MB of the command"], meshRows());
  const folder = mkdtempSync(join(tmpdir(), "thetalab-bench-"));
  try {
    printTable("A CSV file through the command", ["Trades", "s", "Peak MB"], fileRows(folder));
  } finally {
    rmSync(folder, { recursive: true });
  }
  // Loading extra certificates slows every start alike, which would flatter the ratio.
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };
  const [bare, one] = [
    ["-e", "0"],
    [command, "price", ...flags],
  ].map((args) => secondsOf(() => execFileSync(process.execPath, args, { env }), 1500));
  printTable(
    "Start-up",
    ["`node -e 0`, ms", "One trade, ms", "Ratio"],
    [[short(1e3 * bare), short(1e3 * one), short(one / bare)]],
  );
}
