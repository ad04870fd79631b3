import { cpus } from "node:os";
import { culpritOf } from "./choose-schemes.js";
import type { Crew } from "./crew.js";
import type { Series } from "./run-series.js";

/** A run of more seconds than this needs no warming up of its own. */
const longRun = 0.002;

/** Milliseconds of processor time so far: of the whole machine less this process, and of the clock. */
function gauge(): { others: number; clock: number } {
  const busy = cpus().reduce((sum, { times }) => sum + times.user + times.nice + times.sys + times.irq, 0);
  const { user, system } = process.cpuUsage();
  return { others: busy - (user + system) / 1000, clock: performance.now() };
}

/**
 * The code around the time loop is optimised only after thousands of calls, and again when it meets a new scheme or
 * contract. Without this the first cases' coarse runs would take three times as long as the last's.
 */
async function warmUp(all: readonly Series[], { ask }: Crew): Promise<void> {
  const some = all.filter(({ runs }) => runs[0]?.seconds < 0.1).slice(0, 500);
  const milliseconds = Math.min(800 / some.length, 100);
  for (const { entrant, ready, calls } of [...some, ...some]) {
    const input = { ...calls[0], trade: ready.trade, milliseconds, long: true };
    await ask("timeRun", input, { patience: 5, group: `time ${entrant.info.name}` });
  }
}

/** Times every run, one at a time, in place. Returns what a reader of the times must know. */
export async function timeSeries(all: readonly Series[], crew: Crew): Promise<string[]> {
  const count = all.reduce((sum, { runs }) => sum + runs.length, 0);
  const milliseconds = Math.min(Math.max(1000 / count, 1), 20);
  const machine = [cpus()[0]?.model, process.version];
  const warnings = new Set<string>();
  await warmUp(all, crew);
  const before = gauge();
  await crew.map("timings", all, async ({ entrant, ready, runs, calls }, ask) => {
    const { name } = entrant.info;
    for (const [i, run] of runs.entries()) {
      const input = { ...calls[i], trade: ready.trade, milliseconds, long: run.seconds > longRun, machine };
      const outcome = await ask("timeRun", input, { of: name, patience: 5, group: `time ${name}` });
      if ("value" in outcome) runs[i] = { ...run, ...outcome.value };
      else {
        warnings.add(`Some times of ${culpritOf(entrant.info)} are of one run: on being run again, ${outcome.reason}.`);
        break;
      }
    }
  });
  const after = gauge();
  const elapsed = after.clock - before.clock;
  const load = (after.others - before.others) / elapsed;
  if (elapsed > 250 && load > cpus().length / 4) {
    const cores = `${load.toFixed(1)} of the machine's ${cpus().length} cores`;
    const mend = "Run it again on an idle machine, or go by the counted work.";
    warnings.add(`Other programs kept ${cores} busy during the timings, so times and ranks may be off. ${mend}`);
  }
  return [...warnings];
}
