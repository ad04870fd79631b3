import { runWithin, workerPool } from "../worker-pool.js";
import type { Listing } from "./listing.js";
import { allLoaded, vetPlugins } from "./vet-plugins.js";

/** The listing with some plugin files, made in a worker so that one which hangs or exits can be named. */
export async function listPlugins(files: readonly string[]): Promise<Listing> {
  const pool = workerPool();
  try {
    return allLoaded(await vetPlugins(files, (some, seconds) => runWithin<Listing>(pool, "listing", some, seconds)));
  } finally {
    await pool.destroy();
  }
}
