import { runWithin, workerPool } from "../worker-pool.js";
import type { Listing } from "./listing.js";
import { type Vetted, vetPlugins } from "./vet-plugins.js";

/** The listing with the plugin files that load, made in a worker so that one which hangs or exits can be named. */
export async function listPlugins(files: readonly string[]): Promise<Vetted<Listing>> {
  const pool = workerPool();
  try {
    return await vetPlugins(files, (some, seconds) => runWithin<Listing>(pool, "listing", some, seconds));
  } finally {
    await pool.destroy();
  }
}
