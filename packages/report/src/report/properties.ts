import type { Check } from "./tables/verdict-cell.js";

/** Each property's title, and its meaning for a reader who has only the report. */
export const properties: Readonly<Record<Check["property"], { readonly title: string; readonly meaning: string }>> = {
  positivity: {
    title: "Positivity",
    meaning: "Data that are nowhere negative give no negative value, at any node or time level.",
  },
  "maximum-principle": {
    title: "Maximum principle",
    meaning: "The values stay within the bounds that the payoff and the edge values set, allowing for discounting.",
  },
  monotonicity: { title: "Monotonicity", meaning: "Raising the payoff anywhere lowers the price nowhere." },
  "no-new-extrema": { title: "No new extrema", meaning: "A step adds no peak or trough to the price curve." },
  "smooth-greeks": {
    title: "Smooth Greeks",
    meaning: "Near the spot, no step adds a wiggle to delta or gamma that would show on a plot.",
  },
  "positive-spectrum": {
    title: "Positive spectrum",
    meaning: "The iteration matrix has only real, positive eigenvalues, so that no error changes sign at each step.",
  },
  stability: { title: "Stability", meaning: "A disturbance of the data does not grow." },
  consistency: {
    title: "Consistency",
    meaning:
      "On a smooth exact solution, the error falls at the declared orders, or meets the tolerance that was asked for.",
  },
  damping: {
    title: "Damping",
    meaning: "After kinks and jumps, gamma still converges in time on a mesh so fine that every step is long.",
  },
};
