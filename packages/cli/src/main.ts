import { dirname } from "node:path";
import { run } from "./program.js";
import { messageOf } from "./terminal/message-of.js";
import { warn } from "./terminal/print.js";

/** Whether this is the repository's `npm start`. */
function isStarted(): boolean {
  const { npm_lifecycle_event, npm_package_name, npm_package_json = "" } = process.env;
  return (
    npm_lifecycle_event === "start" && npm_package_name === "thetalab" && dirname(npm_package_json) === process.cwd()
  );
}

function stop(error: unknown): never {
  warn(`thetalab: ${messageOf(error)}`);
  process.exit(2);
}

/** Runs the `thetalab` command on this process's arguments and streams, and ends the process. */
export async function main(): Promise<never> {
  // After a closed pipe a command still tidies up, and sets its status.
  process.stdout.on("error", (error: NodeJS.ErrnoException) => error.code === "EPIPE" || stop(error));
  process.stderr.on("error", () => {});
  process.on("uncaughtException", stop);
  const [started, args] = [isStarted(), process.argv.slice(2)];
  // `npm start` moves to the top of the repository, but the user's paths are meant from where they typed it.
  if (started && process.env.INIT_CWD) process.chdir(process.env.INIT_CWD);
  await run(started && args.length === 0 ? ["compare"] : args);
  // A worker that is still ending must not keep the process alive, but what is written has to get out first.
  for (const stream of [process.stdout, process.stderr]) await new Promise((done) => stream.write("", done));
  process.exit();
}
