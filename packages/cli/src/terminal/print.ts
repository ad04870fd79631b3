import { once } from "node:events";
import { plainText } from "./plain-text.js";

/** Writes results to standard output, and waits while the reader is behind. Returns false if it has left. */
export async function print(text: string): Promise<boolean> {
  if (process.stdout.write(text)) return true;
  return once(process.stdout, "drain").then(
    () => true,
    () => false,
  );
}

/** Writes a message to standard error, in place of any progress bar. */
export function warn(message: string): void {
  const clear = process.stderr.isTTY ? "\r\x1b[K" : "";
  process.stderr.write(`${clear}${message.split("\n").map(plainText).join("\n")}\n`);
}
