import { Console } from "node:console";
import { dirname } from "node:path";
import { run } from "./program.js";
import { messageOf } from "./terminal/message-of.js";
import { warn } from "./terminal/print.js";

/** `npm start` moves to the top of the repository, but the user's paths are meant from where they typed it. */
function returnToUsersFolder(): void {
  const { INIT_CWD, npm_lifecycle_event, npm_package_name, npm_package_json = "" } = process.env;
  const started = npm_lifecycle_event === "start" && npm_package_name === "thetalab";
  if (started && INIT_CWD && dirname(npm_package_json) === process.cwd()) process.chdir(INIT_CWD);
}

function stop(error: unknown): never {
  warn(`thetalab: ${messageOf(error)}`);
  process.exit(2);
}

/** Runs the `thetalab` command on this process's arguments and streams, and ends the process. */
export async function main(): Promise<never> {
  process.stdout.on("error", (error: NodeJS.ErrnoException) => (error.code === "EPIPE" ? process.exit() : stop(error)));
  process.stderr.on("error", () => {});
  process.on("uncaughtException", stop);
  // A plugin's console.log must not end up among the results.
  globalThis.console = new Console(process.stderr);
  returnToUsersFolder();
  await run(process.argv.slice(2));
  // A timer left by a plugin must not keep the process alive, but what is written has to get out first.
  for (const stream of [process.stdout, process.stderr]) await new Promise((done) => stream.write("", done));
  process.exit();
}
