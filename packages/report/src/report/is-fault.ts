import type { Failure } from "@thetalab/study";

/** Whether a run went wrong, as opposed to being declined or not tried. */
export function isFault({ kind }: Failure): boolean {
  return kind === "failed" || kind === "timeout";
}
