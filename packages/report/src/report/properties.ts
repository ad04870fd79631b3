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
  "smooth-greeks": { title: "Smooth Greeks", meaning: "Delta and gamma do not oscillate from node to node." },
  "positive-spectrum": {
    title: "Positive spectrum",
    meaning: "The iteration matrix has only real, positive eigenvalues, so that no error changes sign at each step.",
  },
  stability: { title: "Stability", meaning: "The values stay bounded, however many steps are taken." },
  consistency: { title: "Consistency", meaning: "On a smooth exact solution, the error falls at the declared order." },
  damping: { title: "Damping", meaning: "The roughest modes die out, however long the time step." },
};
