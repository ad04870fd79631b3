import { price } from "@thetalab/lab";
import { expect } from "vitest";
import { scaleOf } from "../../oracles/test/support.js";

export const market = { spot: 100, rate: 0.05, dividend: 0.02, vol: 0.25, maturity: 1 };

export const exact = (trade) => price(trade, { scheme: "oracle" }).price;

/** The price by `auto`, which must come with no warning. */
export function priced(trade, tolerance = 1e-5) {
  const result = price(trade, { tolerance });
  expect(result.warnings).toEqual([]);
  return result.price;
}

export function expectPrice(trade, truth, tolerance = 1e-5) {
  expect(Math.abs(priced(trade, tolerance) - truth)).toBeLessThan(tolerance * scaleOf(trade, truth));
}

/**
 * Today's value of `worth(spot)` at `time`, on the paths that miss a trade's one continuous barrier, if it has one.
 * The density is by the reflection principle, and the integral by Simpson's rule between the `cuts`.
 */
export function expectation({ spot, rate, dividend, vol, lower, upper }, time, worth, cuts) {
  const variance = vol * vol * time;
  const mean = (rate - dividend) * time - variance / 2;
  const barrier = Math.log((lower ?? upper) / spot);
  const density = (x) =>
    (Math.exp(-((x - mean) ** 2) / (2 * variance)) / Math.sqrt(2 * Math.PI * variance)) *
    (lower || upper ? -Math.expm1((2 * barrier * (x - barrier)) / variance) : 1);
  const from = lower ? barrier : mean - 9 * Math.sqrt(variance);
  const to = upper ? barrier : mean + 9 * Math.sqrt(variance);
  const inner = cuts.map((cut) => Math.log(cut / spot)).filter((x) => x > from && x < to);
  const stops = [from, ...inner.sort((a, b) => a - b), to];
  let sum = 0;
  for (let piece = 1; piece < stops.length; piece++) {
    const start = stops[piece - 1] + 1e-12;
    const width = (stops[piece] - 1e-12 - start) / 2000;
    for (let i = 0; i <= 2000; i++) {
      const x = start + i * width;
      sum += (width / 3) * (i % 2000 === 0 ? 1 : 2 + 2 * (i % 2)) * density(x) * worth(spot * Math.exp(x));
    }
  }
  return sum * Math.exp(-rate * time);
}
