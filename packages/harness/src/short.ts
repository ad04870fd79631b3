/** A number to a few significant digits. */
export function short(value: number, digits = 4): number {
  return Number(value.toPrecision(digits));
}
