import { appendFileSync, closeSync, existsSync, mkdirSync, openSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { ThetalabError } from "@thetalab/core";
import type { Journal, Outcome } from "@thetalab/study";
import { messageOf } from "../terminal/message-of.js";

/** The finished tasks of a study that is under way, one a line in a hidden file of its output folder. */
export class FileJournal implements Journal {
  /** How many tasks were taken from an earlier run. */
  reused = 0;
  private readonly folder: string;
  private readonly file: string;
  private readonly kept = new Map<string, Outcome>();
  private descriptor: number | undefined;

  constructor(folder: string) {
    this.folder = folder;
    this.file = join(folder, ".thetalab-journal.jsonl");
    const bytes = existsSync(this.file) ? readFileSync(this.file) : Buffer.alloc(0);
    for (let start = 0, end = 0; start < bytes.length; start = end + 1) {
      end = bytes.indexOf("\n", start);
      if (end < 0) end = bytes.length;
      try {
        const [key, outcome] = JSON.parse(bytes.toString("utf8", start, end));
        if ("value" in outcome) this.kept.set(key, outcome);
      } catch {
        // The line that was being written when the study stopped.
      }
    }
  }

  get(key: string): Outcome | undefined {
    const outcome = this.kept.get(key);
    if (outcome) this.reused++;
    return outcome;
  }

  set(key: string, outcome: Outcome): void {
    try {
      if (this.descriptor === undefined) mkdirSync(this.folder, { recursive: true });
      this.descriptor ??= openSync(this.file, "a");
      // The break comes first, so that a torn line cannot run into this one.
      appendFileSync(this.descriptor, `\n${JSON.stringify([key, outcome])}`);
    } catch (error) {
      throw new ThetalabError(`cannot write to ${this.folder}: ${messageOf(error)}`);
    }
  }

  close(): void {
    if (this.descriptor !== undefined) closeSync(this.descriptor);
    this.descriptor = undefined;
  }

  /** Once the results are written, the next run starts afresh. */
  discard(): void {
    this.close();
    rmSync(this.file, { force: true });
  }
}
