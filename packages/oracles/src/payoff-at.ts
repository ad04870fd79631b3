import type { Contract } from "./contract.js";

/** The payoff if the logarithm of the spot has moved by `level`. On the strike a jump counts half. */
export function payoffAt({ spot, shares, cash, from, to, kink }: Contract, level: number): number {
  if (level < from || level > to) return 0;
  if (kink !== undefined) return -cash * Math.expm1(level - kink);
  const paid = shares === 0 ? cash : spot * Math.exp(level);
  return level === from || level === to ? paid / 2 : paid;
}
