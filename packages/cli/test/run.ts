import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { vi } from "vitest";
import { run } from "../src/program.js";

export const bin = fileURLToPath(new URL("../bin/thetalab.js", import.meta.url));

/** Runs a command line in this process. */
export async function thetalab(...args) {
  const result = { status: 0, stdout: "", stderr: "" };
  const spies = ["stdout", "stderr"].map((name) =>
    vi.spyOn(process[name], "write").mockImplementation((text) => {
      result[name] += text;
      return true;
    }),
  );
  try {
    await run(args);
    return { ...result, status: process.exitCode ?? 0 };
  } finally {
    process.exitCode = undefined;
    for (const spy of spies) spy.mockRestore();
  }
}

/** Runs the built command in a process of its own. */
export function built(args, options = {}) {
  return spawnSync(process.execPath, [bin, ...args], { encoding: "utf8", maxBuffer: 1e8, ...options });
}
