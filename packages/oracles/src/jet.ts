/** A running sum of a value and its first two derivatives in the logarithm of the spot. */
export class Jet {
  value = 0;
  slope = 0;
  curvature = 0;
  /** The sum of the sizes of all that went into `value`, which says how much rounding error it may hold. */
  size = 0;
  /** Nominal floating-point operations. */
  work = 0;

  /** `unit` is the length, in log spot, by which the given derivatives are measured. */
  add(weight: number, value: number, slope: number, curvature: number, unit: number): void {
    this.value += weight * value;
    this.slope += (weight * slope) / unit;
    this.curvature += (weight * curvature) / unit / unit;
    this.size += Math.abs(weight * value);
  }
}
