import { ThetalabError } from "@thetalab/core";
import { type Options, Tinypool } from "tinypool";
import { workerFile } from "./worker-file.js";

/** Thrown for a call that had to be stopped. */
export class TimedOut extends ThetalabError {}

/** Threads that start as they are needed. By default there is one. */
export function workerPool(options: Options = {}): Tinypool {
  // An error that a plugin's timer throws between two tasks ends its worker, which the next task then replaces.
  return new Tinypool({ filename: workerFile, minThreads: 1, maxThreads: 1, ...options }).on("error", () => {});
}

/** Runs a task of `worker.ts`, and replaces its worker if it takes more than `seconds`. */
export async function runWithin<T>(pool: Tinypool, name: string, input: unknown, seconds: number): Promise<T> {
  const abort = new AbortController();
  const timer = setTimeout(() => abort.abort(), 1000 * Math.min(seconds, 2e6));
  try {
    return await pool.run(input, { name, signal: abort.signal });
  } catch (error) {
    throw abort.signal.aborted ? new TimedOut(`it did not return within ${Number(seconds.toPrecision(3))} s`) : error;
  } finally {
    clearTimeout(timer);
  }
}
