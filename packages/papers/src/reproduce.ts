import { InputError, nearestName, type Registry } from "@thetalab/core";
import { babasola } from "./babasola/babasola.js";
import { Desk } from "./desk.js";
import { lothgren } from "./lothgren/lothgren.js";
import { milevTagliani } from "./milev-tagliani/milev-tagliani.js";
import type { Paper } from "./paper.js";
import type { Reproduction } from "./reproduction.js";
import { umeorah } from "./umeorah/umeorah.js";

const papers: readonly Paper[] = [umeorah, lothgren, milevTagliani, babasola];

/** The names that `reproduce` takes. */
export const paperNames: readonly string[] = papers.map(({ name }) => name);

/** How `reproduce` runs. */
export interface ReproduceOptions {
  /** Simulates as many paths as the papers did, which takes minutes. By default it takes a twentieth. */
  readonly fullPaths?: boolean;
  /** Called after each section. */
  readonly onProgress?: (done: number, total: number) => void;
}

/** Computes a paper's tables and figures with a registry's methods. Throws `InputError` for an unknown name. */
export function reproduce(name: string, registry: Registry, options: ReproduceOptions = {}): Reproduction {
  const paper = papers.find((each) => each.name === name);
  if (!paper) {
    const near = nearestName(String(name), paperNames);
    throw new InputError("paper", name, near ? `did you mean ${near}?` : `use one of ${paperNames.join(", ")}`);
  }
  const desk = new Desk(registry, options.fullPaths);
  const sections = paper.sections.map((compute, i) => {
    const section = compute(desk);
    options.onProgress?.(i + 1, paper.sections.length);
    return section;
  });
  return { ...paper, sections };
}
