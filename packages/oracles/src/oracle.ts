import { defineOracle, notionalOf, type Pricer } from "@thetalab/core";
import { closedForm } from "./continuous/closed-form.js";
import { contractOf } from "./contract.js";
import { quadrature } from "./discrete/quadrature.js";
import { quoteOf } from "./quote-of.js";

/** The true price and Greeks of a European trade with constant coefficients. */
export const oracle: Pricer = defineOracle({
  name: "oracle",
  description: "True prices: closed forms for continuous monitoring, quadrature for discrete monitoring",
  price(trade) {
    const contract = contractOf(trade, "oracle");
    const jet = contract.dates ? quadrature(contract, contract.dates) : closedForm(contract);
    const { price, delta, gamma, theta } = quoteOf(contract, jet);
    const errorEstimate = 4 * Number.EPSILON * jet.size;
    const warnings =
      errorEstimate > 1e-9 * Math.max(price, notionalOf(trade) / 1000)
        ? [`the price is a small difference of large terms, and may be off by ${errorEstimate.toExponential(1)}`]
        : [];
    return { price, delta, gamma, theta, errorEstimate, warnings, work: jet.work };
  },
});
