import { addImage } from "../continuous/add-image.js";
import { type Contract, driftOf } from "../contract.js";
import { Jet } from "../jet.js";
import { reach } from "./diffusion.js";
import { type Gate, rollBack } from "./roll-back.js";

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

/** Adds `sign` times a knock-out's value. A payoff that grows with the spot is counted in shares, which bounds it. */
function addKnockOut(jet: Jet, contract: Contract, dates: readonly number[], sign: number): void {
  const { spot, maturity, rate, dividend, vol, shares, cash, kink } = contract;
  const inShares = shares > 0;
  const drift = driftOf(contract) + (inShares ? vol * vol : 0);
  const gates = gatesOf(contract, dates, drift);
  const amount = inShares ? spot * Math.exp(-dividend * maturity) : cash * Math.exp(-rate * maturity);
  const bound = gates.reduce((most, gate) => Math.max(most, gate.below, gate.above), amount);
  if (bound === 0) return;
  if (gates.length === 0) {
    addImage(jet, contract, contract, 0, false, sign);
    return;
  }
  const place = (level: number): number => (level - drift * maturity) / vol;
  const strike = place(kink ?? 0);
  const valueAt = (y: number): number =>
    shares * (y - strike) > 0 ? -amount * Math.expm1(-vol * Math.abs(y - strike)) : 0;
  const ending = {
    from: place(contract.from),
    to: place(contract.to),
    valueAt: kink === undefined ? () => amount : valueAt,
    scale: 0.5 / vol,
  };
  const { derivatives, work } = rollBack(gates, ending, bound);
  const [value, slope, curvature] = derivatives;
  const unit = vol * Math.sqrt(gates[0].time);
  const growth = inShares ? unit : 0;
  jet.add(sign, value, slope + growth * value, curvature + growth * (2 * slope + growth * value), unit);
  jet.size += 10 * bound + 10 * gates.length * value;
  jet.work += work;
}

/** The value of a contract whose barriers are watched on `dates`. */
export function quadrature(contract: Contract, dates: readonly number[]): Jet {
  const jet = new Jet();
  const { knockIn, missRebate, rate, maturity } = contract;
  // A knock-in and a knock-out that pays the same rebate at expiry add up to the plain option and that rebate.
  const out = knockIn
    ? { ...contract, lowerRebate: missRebate, upperRebate: missRebate, rebateAtHit: false }
    : contract;
  const sign = knockIn ? -1 : 1;
  if (knockIn) addImage(jet, contract, contract, 0, false, 1);
  if (out.shares > 0) {
    addKnockOut(jet, { ...out, lowerRebate: 0, upperRebate: 0 }, dates, sign);
    addKnockOut(jet, { ...out, shares: 0, cash: 0, from: -Infinity, to: Infinity, kink: undefined }, dates, sign);
  } else addKnockOut(jet, out, dates, sign);
  jet.add(missRebate, Math.exp(-rate * maturity), 0, 0, 1);
  return jet;
}
