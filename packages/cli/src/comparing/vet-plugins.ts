import type { Omission } from "@thetalab/study";
import { messageOf } from "../terminal/message-of.js";
import type { Loaded, StudyThread } from "./study-thread.js";

/** Loads the plugin files one at a time in a worker, and goes on without any that fails or hangs. */
export async function vetPlugins(
  files: readonly string[],
  thread: StudyThread,
  seconds: number,
): Promise<{ loaded: Loaded; omissions: Omission[] }> {
  let loaded = await thread.open([]);
  const omissions: Omission[] = [];
  for (const file of new Set(files)) {
    try {
      loaded = await thread.open([...loaded.files, file], seconds);
    } catch (error) {
      const lead = `plugin ${file} did not load: `;
      omissions.push({ kind: "plugin", name: file, reason: lead + messageOf(error).replace(lead, "") });
    }
  }
  return { loaded, omissions };
}
