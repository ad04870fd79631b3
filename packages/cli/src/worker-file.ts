import { availableParallelism } from "node:os";

/** One a core, up to 8. */
export const defaultWorkers: number = Math.min(availableParallelism(), 8);

/** The built `worker.ts`, as a pool's `filename`. The path holds both from `src` and from `dist`. */
export const workerFile: string = new URL("../dist/worker.js", import.meta.url).href;
