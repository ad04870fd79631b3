import type { Registry, TradeInput } from "@thetalab/core";
import { Bench } from "tinybench";
import type { Run } from "../results/run.js";
import type { Call } from "./measure-run.js";

/**
 * Times a run for about `milliseconds`, and at least three times. Building the problem is left out. A `long` run
 * follows its coarser ones, which have warmed its code.
 */
export function timeRun(
  registry: Registry,
  input: Call & { trade: TradeInput; milliseconds: number; long: boolean },
): Pick<Run, "seconds" | "timing"> {
  const { request, milliseconds, long } = input;
  const method = registry.method(input.method);
  const trade = registry.parse(input.trade);
  const problem = registry.problem(trade);
  const bench = new Bench({
    time: milliseconds,
    iterations: 3,
    warmup: !long,
    warmupTime: milliseconds / 4,
    warmupIterations: 1,
    throws: true,
  });
  const run = method.kind === "scheme" ? () => method.solve(problem, request) : () => method.price(trade, request);
  const [{ result }] = bench.add(method.name, () => void run(), { async: false }).runSync();
  if (result.state !== "completed") throw new Error(`the timing ended as ${result.state}`);
  const { p50, mad, min, samplesCount } = result.latency;
  return { seconds: p50 / 1000, timing: { spread: mad / 1000, min: min / 1000, samples: samplesCount } };
}
