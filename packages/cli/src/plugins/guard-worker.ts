import { Console } from "node:console";
import { writeSync } from "node:fs";
import { Writable } from "node:stream";

/** A worker's own standard error waits for its event loop, so what a plugin logs before it hangs would be lost. */
function write(chunk: Buffer, _: string, done: () => void): void {
  for (let written = 0; written < chunk.length; ) {
    try {
      written += writeSync(2, chunk, written);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EAGAIN") break;
    }
  }
  done();
}

/** Keeps what a plugin prints out of the results, and its `process.exit` from ending a worker unnoticed. */
export function guardWorker(): void {
  const log = new Writable({ write });
  globalThis.console = new Console(log);
  for (const stream of ["stdout", "stderr"]) Object.defineProperty(process, stream, { value: log });
  process.exit = (): never => {
    throw new Error("it called process.exit");
  };
}
