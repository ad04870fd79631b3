import type { Scheme, TradeInput } from "@thetalab/core";
import fc from "fast-check";
import type { Draft } from "./draft.js";
import { type Feature, hundredths, trades } from "./trades.js";

/** The rough data that a property wants on top of the payoff. */
interface Roughness {
  readonly heights: readonly number[];
  readonly least: number;
  readonly most: number;
}

/**
 * Trades on small grids, with spikes. A spike on one node draws out one column of the iteration matrix, and the nodes
 * next to the ends get more than their share because a step bound is mostly sharpest there.
 */
export function roughDrafts(scheme: Scheme, features: readonly Feature[], roughness: Roughness): fc.Arbitrary<Draft> {
  if (scheme.adaptive) {
    // It would spend its whole budget on a spike, or on a volatility that no grid resolves.
    const resolved = trades(features.filter((feature) => feature !== "low-vol"));
    // What it gets wrong is mostly in the tails, after dates.
    const dated = resolved.map(
      (trade): TradeInput => ({ ...trade, cashDividends: [{ time: trade.maturity / 2, amount: 1 }] }),
    );
    return fc.oneof(resolved, dated).map((trade) => ({ trade, spaceSteps: 4, timeSteps: 1 }));
  }
  const spike = fc.record({
    place: fc.oneof(fc.constantFrom(0, 1), hundredths(0, 100), hundredths(0, 100)),
    nodes: fc.constantFrom(1, 1, 1, 2, 3),
    height: fc.constantFrom(...roughness.heights),
  });
  return fc.record({
    trade: trades(features),
    spaceSteps: fc.integer({ min: 6, max: 64 }),
    timeSteps: fc.constantFrom(1, 2, 3, 4, 6, 10, 20, 40),
    spikes: fc.array(spike, { minLength: roughness.least, maxLength: roughness.most }),
  });
}
