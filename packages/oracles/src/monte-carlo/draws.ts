import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";

/** A seeded stream of random numbers. */
export class Draws {
  private readonly generator: ReturnType<typeof xoroshiro128plus>;
  private spare = Number.NaN;

  constructor(seed: number) {
    this.generator = xoroshiro128plus(seed);
    // The first outputs of small seeds are alike.
    this.generator.jump();
  }

  /** In (0, 1). 32 bits are plenty at the sample sizes allowed, and cost half as much as 53. */
  uniform(): number {
    return (this.generator.next() + 2147483648.5) / 4294967296;
  }

  /** By Marsaglia's polar method, which gives two at a time. */
  normal(): number {
    const { spare } = this;
    this.spare = Number.NaN;
    if (!Number.isNaN(spare)) return spare;
    for (;;) {
      const x = 2 * this.uniform() - 1;
      const y = 2 * this.uniform() - 1;
      const square = x * x + y * y;
      if (square >= 1) continue;
      const scale = Math.sqrt((-2 * Math.log(square)) / square);
      this.spare = y * scale;
      return x * scale;
    }
  }
}
