import type { Reach } from "../results/findings.js";
import type { CaseInfo } from "../results/results.js";
import type { Failure, Run } from "../results/run.js";

/** A simulation that lands within a target by luck has not reached it. */
export function errorOf(run: Run, { scale }: CaseInfo): number {
  return Math.max(run.relativeError, run.paths ? (run.errorEstimate ?? 0) / scale : 0);
}

/**
 * What it costs one scheme to bring one case within a target and keep it there. `runs` go from coarse to fine, and
 * `ending` is the failure that followed the last of them, if one did.
 */
export function reachTarget(
  target: number,
  runs: readonly Run[],
  ending: Failure | undefined,
  info: CaseInfo,
): Omit<Reach, "scheme" | "case" | "target"> {
  if (info.reference.uncertainty.price > (target * info.scale) / 4) return { status: "unknown" };
  if (ending?.kind === "failed" || (ending?.kind === "timeout" && runs.length === 0)) return { status: "failed" };
  if (runs.length === 0) return { status: ending?.kind === "refused" ? "refused" : "not-reached" };
  const errors = runs.map((run) => errorOf(run, info));
  const first = errors.findLastIndex((error) => error > target) + 1;
  // No coarser run kept an error below that of the last.
  if (first === runs.length) return { status: "not-reached", best: errors[first - 1] };
  const [coarse, fine] = [runs[Math.max(first - 1, 0)], runs[first]];
  // An error that passes through zero would put the target far too near the coarser run.
  const next = errors[first + 1] ?? 0;
  const share =
    first === 0
      ? 1
      : Math.log(errors[first - 1] / target) /
        Math.log(errors[first - 1] / Math.max(errors[first], next, target / 1e3));
  const between = (from?: number, to?: number): number | undefined => (from && to ? from * (to / from) ** share : to);
  return { status: "reached", seconds: between(coarse.seconds, fine.seconds), work: between(coarse.work, fine.work) };
}
