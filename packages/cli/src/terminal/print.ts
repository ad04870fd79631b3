import { plainText } from "./plain-text.js";

/** Writes results to standard output, and waits while the reader is behind. */
export async function print(text: string): Promise<void> {
  if (!process.stdout.write(text)) await new Promise((resume) => process.stdout.once("drain", resume));
}

/** Writes a message to standard error, in place of any progress bar. */
export function warn(message: string): void {
  const clear = process.stderr.isTTY ? "\r\x1b[K" : "";
  process.stderr.write(`${clear}${message.split("\n").map(plainText).join("\n")}\n`);
}
