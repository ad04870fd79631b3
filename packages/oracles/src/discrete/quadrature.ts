import { addImage } from "../continuous/add-image.js";
import { type Contract, complementOf, driftOf } from "../contract.js";
import { Jet } from "../jet.js";
import { reach } from "./diffusion.js";
import { type Ending, type Gate, rollBack } from "./roll-back.js";

/**
 * The dates that matter, as gates for the Brownian motion that drives the spot. Following the drift keeps the motion
 * in one place however small the volatility is. A date out of the motion's reach, or after a sure hit, is left out.
 */
function gatesOf(contract: Contract, dates: readonly number[], drift: number): Gate[] {
  const { maturity, rate, vol, lowerRebate, upperRebate, rebateAtHit } = contract;
  const gates: Gate[] = [];
  for (const time of dates) {
    const edge = reach * Math.sqrt(time);
    const lower = (contract.lower - drift * time) / vol;
    const upper = (contract.upper - drift * time) / vol;
    if (lower <= -edge && upper >= edge) continue;
    const discount = Math.exp(-rate * (rebateAtHit ? time : maturity));
    gates.push({ time, lower, upper, below: lowerRebate * discount, above: upperRebate * discount });
    if (lower >= edge || upper <= -edge) return gates;
  }
  if (gates.length > 0 && gates[gates.length - 1].time < maturity) {
    gates.push({ time: maturity, lower: -Infinity, upper: Infinity, below: 0, above: 0 });
  }
  return gates;
}

/** The payoff as a function of the motion at expiry, in today's money. */
function endingOf(contract: Contract, drift: number, inShares: boolean): Ending {
  const { spot, maturity, rate, dividend, vol, shares, cash, kink } = contract;
  const place = (level: number): number => (level - drift * maturity) / vol;
  const strike = place(kink ?? 0);
  const shareValue = shares * spot * Math.exp(-dividend * maturity);
  const cashValue = cash * Math.exp(-rate * maturity);
  const valueAt = (y: number): number => {
    if (inShares) return kink === undefined ? shareValue : -shareValue * Math.expm1(vol * (strike - y));
    if (kink !== undefined) return -cashValue * Math.expm1(vol * (y - strike));
    return shares === 0 ? cashValue : shareValue * Math.exp(vol * (y - (vol * maturity) / 2));
  };
  return { from: place(contract.from), to: place(contract.to), valueAt, scale: 0.5 / vol };
}

/** Adds `sign` times a knock-out's value, with the share or else cash as the numeraire. */
function addKnockOut(jet: Jet, contract: Contract, dates: readonly number[], sign: number, inShares: boolean): void {
  const { spot, maturity, rate, dividend, vol, shares, cash } = contract;
  const drift = driftOf(contract) + (inShares ? vol * vol : 0);
  const gates = gatesOf(contract, dates, drift);
  if (gates.length === 0) {
    addImage(jet, contract, contract, 0, false, sign);
    return;
  }
  const amount = shares > 0 ? spot * Math.exp(-dividend * maturity) : cash * Math.exp(-rate * maturity);
  const typical = gates.reduce((most, gate) => Math.max(most, gate.below, gate.above), amount);
  if (typical === 0) return;
  const { derivatives, work } = rollBack(gates, endingOf(contract, drift, inShares), typical);
  const [value, slope, curvature] = derivatives;
  const unit = vol * Math.sqrt(gates[0].time);
  const growth = inShares ? unit : 0;
  jet.add(sign, value, slope + growth * value, curvature + growth * (2 * slope + growth * value), unit);
  // The panels' error, put as the size whose rounding would equal it. The factors are typical, not bounds.
  jet.size += 20 * typical + (200 + gates.length) * value;
  jet.work += work;
}

/** The value of a contract whose barriers are watched on `dates`. */
export function quadrature(contract: Contract, dates: readonly number[]): Jet {
  const jet = new Jet();
  const { knockIn, missRebate, rate, maturity } = contract;
  const out = knockIn ? complementOf(contract) : contract;
  const sign = knockIn ? -1 : 1;
  if (knockIn) addImage(jet, contract, contract, 0, false, 1);
  // A payoff that grows with a widely spread spot is bounded only in shares, and the rebates only in cash.
  if (out.shares > 0 && out.vol * Math.sqrt(maturity) > 0.75) {
    addKnockOut(jet, { ...out, lowerRebate: 0, upperRebate: 0 }, dates, sign, true);
    addKnockOut(
      jet,
      { ...out, shares: 0, cash: 0, from: -Infinity, to: Infinity, kink: undefined },
      dates,
      sign,
      false,
    );
  } else addKnockOut(jet, out, dates, sign, false);
  jet.add(missRebate, Math.exp(-rate * maturity), 0, 0, 1);
  return jet;
}
