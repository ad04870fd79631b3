/** The running mean of a sample and its standard error, by Welford's updates. */
export class Tally {
  mean = 0;
  private count = 0;
  private squares = 0;

  add(value: number): void {
    const gap = value - this.mean;
    this.mean += gap / ++this.count;
    this.squares += gap * (value - this.mean);
  }

  standardError(): number {
    return Math.sqrt(this.squares / (this.count - 1) / this.count);
  }
}
