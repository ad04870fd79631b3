import { terms } from "./printed.js";

/**
 * A mistake, made on purpose to explain Table 2: Ritchken's tree with the layer on the upper barrier left alive, so
 * that the option is knocked out one layer late.
 */
export function lateTree(type: "call" | "put", upper: number, steps: number): number {
  const { spot, strike, rate, vol, maturity } = terms;
  const dt = maturity / steps;
  const distance = Math.log(upper / spot);
  const layers = Math.floor(distance / (vol * Math.sqrt(dt)));
  const spacing = distance / layers;
  const variance = (vol / spacing) ** 2 * dt;
  const mean = ((rate - vol ** 2 / 2) * dt) / spacing;
  const [fall, stay, rise] = [(variance - mean) / 2, 1 - variance, (variance + mean) / 2].map(
    (chance) => chance * Math.exp(-rate * dt),
  );
  // Index `steps` is today's spot. The last entry is the first dead layer, and stays 0.
  const dead = steps + layers + 1;
  const sign = type === "call" ? 1 : -1;
  let values = new Float64Array(dead + 1);
  let next = new Float64Array(dead + 1);
  for (let i = 0; i < dead; i++) values[i] = Math.max(sign * (spot * Math.exp((i - steps) * spacing) - strike), 0);
  for (let step = 1; step <= steps; step++) {
    for (let i = step; i < dead; i++) next[i] = fall * values[i - 1] + stay * values[i] + rise * values[i + 1];
    [values, next] = [next, values];
  }
  return values[steps];
}
