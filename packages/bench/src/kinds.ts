import { type PriceOptions, price, type TradeInput } from "@thetalab/lab";
import { printTable, secondsOf, short } from "./measure.js";
import { sampleTrade } from "./trades.js";

const daily: TradeInput = { ...sampleTrade, upper: 130, monitoring: 252 };
const put: TradeInput = { type: "put", spot: 70, strike: 76, rate: 0.13, dividend: 0.01, vol: 0.21, maturity: 1.6 };

const kinds: readonly [string, TradeInput, PriceOptions][] = [
  ["Continuous barrier", sampleTrade, { scheme: "oracle" }],
  ["Double barrier, 252 dates", daily, { scheme: "oracle" }],
  ["Continuous barrier", sampleTrade, { tolerance: 1e-6 }],
  ["Double barrier, 252 dates", daily, { tolerance: 1e-6 }],
  [
    "Two cash dividends",
    { ...sampleTrade, cashDividends: [0.25, 0.75].map((time) => ({ time, amount: 2 })) },
    { tolerance: 1e-6 },
  ],
  ["Bermudan put, 12 dates", { ...put, exercise: "bermudan", exerciseDates: 12 }, { tolerance: 1e-6 }],
  ["American put", { ...put, exercise: "american" }, { tolerance: 1e-5 }],
  ["Local volatility", { ...sampleTrade, vol: (spot) => (0.2 * (spot + 20)) / spot }, { tolerance: 1e-5 }],
];

/** What each kind of trade costs, against the first. */
export function measureKinds(): void {
  const times = kinds.map(([, trade, options]) => secondsOf(() => price(trade, options)));
  printTable(
    "Kinds of trade",
    ["Trade", "Method", "ms", "Ratio to the first"],
    kinds.map(([name, , { scheme, tolerance }], i) => [
      name,
      String(scheme ?? `auto at ${tolerance?.toExponential()}`),
      short(1e3 * times[i]),
      short(times[i] / times[0]),
    ]),
  );
}
