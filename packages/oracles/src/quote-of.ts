import { type Quote, UnsupportedError } from "@thetalab/core";
import { type Contract, isHit } from "./contract.js";
import type { Jet } from "./jet.js";

/** Turns derivatives in log spot into Greeks. Theta follows from the Black-Scholes equation. */
export function quoteOf(contract: Contract, jet: Pick<Jet, "value" | "slope" | "curvature">): Quote {
  const { spot, rate, dividend, vol } = contract;
  const { value, slope } = jet;
  const convexity = jet.curvature - slope;
  const paid = isHit(contract) && !contract.knockIn && contract.rebateAtHit;
  const theta = paid ? 0 : rate * value - (rate - dividend) * slope - (vol * vol * convexity) / 2;
  const gamma = convexity / spot / spot;
  if (!Number.isFinite(value + gamma + theta)) {
    throw new UnsupportedError("the price or a Greek of this trade is too large for a floating-point number");
  }
  return { price: Math.max(value, 0), delta: slope / spot, gamma, theta };
}
