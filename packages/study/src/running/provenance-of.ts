import { availableParallelism, cpus, machine, totalmem, type } from "node:os";
import type { Provenance } from "../results/results.js";
import type { StudyOptions } from "./study-options.js";

/** Where and when a study that began at `started` ran. */
export function provenanceOf({ command = "runStudy(study, lab)", versions }: StudyOptions, started: Date): Provenance {
  return {
    command,
    date: started.toISOString(),
    seconds: (Date.now() - started.getTime()) / 1000,
    versions: { ...versions, node: process.versions.node },
    machine: {
      cpu: cpus()[0]?.model.trim() || "an unknown processor",
      cores: availableParallelism(),
      memoryGiB: Number((totalmem() / 2 ** 30).toFixed(1)),
      os: `${type()} ${machine()}`,
    },
  };
}
