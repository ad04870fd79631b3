import type { Figure } from "../charts/figure.js";
import type { Block, Section } from "./page.js";

/** Whether a block is a chart or a heat map. */
export function isFigure(block: Block | undefined): block is Figure {
  return typeof block === "object" && (block.kind === "chart" || block.kind === "heat-map");
}

/** Every figure in some sections, in reading order. */
export function figuresOf(sections: readonly Section[] = []): Figure[] {
  return sections.flatMap((section) => [...section.blocks.filter(isFigure), ...figuresOf(section.sections)]);
}
