import fc from "fast-check";
import type { Draft } from "../cases/draft.js";
import type { Simplification } from "./simplifications.js";

/**
 * Drafts that shrink as whole cases. Shrinking the random numbers behind one would not do, since aiming at a condition
 * moves the grid again.
 */
export class ShrinkingDrafts extends fc.Arbitrary<Draft> {
  private readonly source: fc.Arbitrary<Draft>;
  private readonly simplifications: readonly Simplification[];

  constructor(source: fc.Arbitrary<Draft>, simplifications: readonly Simplification[]) {
    super();
    this.source = source;
    this.simplifications = simplifications;
  }

  generate(random: fc.Random): fc.Value<Draft> {
    return new fc.Value(this.source.generate(random, undefined).value, -1);
  }

  canShrinkWithoutContext(_value: unknown): _value is Draft {
    return false;
  }

  /** The context is the simplification that last worked. The round goes on from the next, and comes back to it last. */
  shrink(draft: Draft, context: unknown): fc.Stream<fc.Value<Draft>> {
    const { simplifications } = this;
    function* simpler(): Generator<fc.Value<Draft>> {
      for (let turn = 1; turn <= simplifications.length; turn++) {
        const index = ((context as number) + turn) % simplifications.length;
        for (const each of simplifications[index](draft)) yield new fc.Value(each, index);
      }
    }
    return new fc.Stream(simpler());
  }
}
