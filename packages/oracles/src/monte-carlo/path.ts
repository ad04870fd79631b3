import { type Contract, driftOf } from "../contract.js";
import { payoffAt } from "../payoff-at.js";
import type { Draws } from "./draws.js";
import type { Schedule } from "./schedule.js";

/**
 * The chance that a Brownian bridge leaves a corridor through one barrier before the other, by images. It starts
 * `start` inside that barrier and ends `end` inside it, which is negative beyond.
 */
function exitChance(start: number, end: number, width: number, variance: number): number {
  if (start === Infinity) return 0;
  const image = (extra: number): number => {
    const exponent = ((extra + 2 * Math.max(end, 0)) * (extra + 2 * start + 2 * Math.max(-end, 0))) / (2 * variance);
    return exponent < 40 ? Math.exp(-exponent) : 0;
  };
  let chance = image(0);
  for (let lap = width, term = chance; term > 0; lap += width) {
    term = image(2 * (lap - start));
    chance += image(2 * lap) - term;
  }
  return chance;
}

/** One Brownian path. Its end is drawn first and the rest only as far as is needed, so a path that dies is cheap. */
export class Path {
  /** Nominal floating-point operations so far. */
  work = 0;
  private readonly contract: Contract;
  private readonly schedule: Schedule;
  private readonly draws: Draws;
  /** Entry 0 is today. `noise` is volatility times the motion. */
  private readonly times: Float64Array;
  private readonly noise: Float64Array;
  private readonly discount: number;
  private drawn = 0;
  private offset = 0;
  private end = 0;

  constructor(contract: Contract, schedule: Schedule, draws: Draws) {
    this.contract = contract;
    this.schedule = schedule;
    this.draws = draws;
    this.times = new Float64Array(schedule.steps + 1);
    this.noise = new Float64Array(schedule.steps + 1);
    this.discount = Math.exp(-contract.rate * contract.maturity);
  }

  /** Starts a new path. */
  renew(): void {
    this.drawn = 0;
    this.offset = this.draws.uniform();
    this.end = this.contract.vol * Math.sqrt(this.contract.maturity) * this.draws.normal();
    this.work += 30;
  }

  /** What the contract pays, discounted, if log spot starts at `start` and follows the path (1) or its mirror (-1). */
  value(start: number, sense: number): number {
    const { contract, schedule, times, noise } = this;
    const { lower, upper, lowerRebate, upperRebate } = contract;
    const { steps, bridge } = schedule;
    const drift = driftOf(contract);
    let alive = 1;
    let rebates = 0;
    let before = start;
    let step = 0;
    for (; step < steps && alive > 1e-16; step++) {
      if (step === this.drawn) this.extend();
      const level = start + drift * times[step + 1] + sense * noise[step + 1];
      const inside = level > lower && level < upper;
      if (inside && !bridge) continue;
      const variance = contract.vol ** 2 * (times[step + 1] - times[step]);
      const bridged = bridge && variance > 0;
      const down = bridged
        ? exitChance(before - lower, level - lower, upper - lower, variance)
        : Number(level <= lower);
      const up = bridged ? exitChance(upper - before, upper - level, upper - lower, variance) : Number(level >= upper);
      const rebate = down * lowerRebate + up * upperRebate;
      if (rebate > 0) rebates += alive * rebate * schedule.discount(step);
      alive = inside ? alive * Math.max(0, 1 - down - up) : 0;
      before = level;
    }
    this.work += 30 + step * (bridge ? 60 : 6);
    const paid = contract.knockIn ? 1 - alive : alive;
    const payoff = paid && paid * payoffAt(contract, start + drift * contract.maturity + sense * this.end);
    return rebates + this.discount * (payoff + alive * contract.missRebate);
  }

  /** Draws the next point, given the one before and the end. This is exact for a step of any length. */
  private extend(): void {
    const { times, noise, drawn } = this;
    const { vol, maturity } = this.contract;
    const time = this.schedule.time(drawn, this.offset);
    const share = time < maturity ? (time - times[drawn]) / (maturity - times[drawn]) : 1;
    const scatter = share < 1 ? vol * Math.sqrt(share * (maturity - time)) * this.draws.normal() : 0;
    times[drawn + 1] = time;
    noise[drawn + 1] = noise[drawn] + share * (this.end - noise[drawn]) + scatter;
    this.drawn++;
    this.work += 40;
  }
}
