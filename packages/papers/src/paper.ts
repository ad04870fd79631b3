import type { Desk } from "./desk.js";
import type { Reproduction, Section } from "./reproduction.js";

/** A paper, with its sections still to be computed. */
export interface Paper extends Omit<Reproduction, "sections"> {
  readonly sections: readonly ((desk: Desk) => Section)[];
}
