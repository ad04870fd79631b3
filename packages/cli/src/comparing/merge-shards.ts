import { mergeResults } from "@thetalab/study";
import { warn } from "../terminal/print.js";
import { publish } from "./publish.js";
import { readResults } from "./read-results.js";

const mostNamed = 20;

/** Writes one report of some shards' results. Returns true if a shard is missing or anything failed. */
export async function mergeShards(paths: readonly string[], out: string): Promise<boolean> {
  const results = mergeResults(paths.map(readResults), paths);
  const failed = await publish(results, out);
  const { shards } = results.study;
  if (!shards) return failed;
  const done = new Set(shards.done);
  const missing: number[] = [];
  for (let index = 1; index <= shards.count && missing.length <= mostNamed; index++) {
    if (!done.has(index)) missing.push(index);
  }
  const named = `${missing.slice(0, mostNamed).join(", ")}${missing.length > mostNamed ? " and more" : ""}`;
  warn(`error: missing of the ${shards.count} shards: ${named}`);
  return true;
}
