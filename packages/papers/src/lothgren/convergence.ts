import type { Desk } from "../desk.js";
import { fixed, scientific } from "../numbers.js";
import type { Section } from "../reproduction.js";
import { type Errors, errorChart, errorTable } from "./error-exhibits.js";
import {
  alignedRange,
  finestOrder,
  hasOrder,
  largestError,
  type Range,
  run,
  type SchemeName,
  statedRange,
  widths,
} from "./runs.js";

const lambdas = [3, 4, 5, 6, 10];

const finest = (errors: readonly number[]): string =>
  `${errors.slice(-3).map(scientific).join(", ")} (order ${fixed(finestOrder(errors), 2)})`;

/** Figures 6 and 8. */
export function convergence(desk: Desk): Section {
  const errorsOf = (name: SchemeName, range: Range): Errors =>
    Object.fromEntries(
      lambdas.map((lambda) => [
        `λ = ${lambda}`,
        widths.map((width) => largestError(desk, run(desk, name, range, lambda, width))),
      ]),
    );
  const plain = errorsOf("Crank-Nicolson", alignedRange);
  const stated = errorsOf("Crank-Nicolson", statedRange);
  const once = errorsOf("Rannacher R = 1", alignedRange);
  const twice = errorsOf("Rannacher R = 2", alignedRange);
  const small = ["λ = 3", "λ = 4", "λ = 5"].map((name) => plain[name]);
  return {
    title: "Figures 6 and 8: convergence for each λ",
    text: [
      "On the paper's mesh the strike moves between the nodes from one Δx to the next, which makes the errors jump. From here on the range is widened to S = 9.3e-11 to 546, so that the strike is always a node. Figure 6 is drawn on both meshes.",
    ],
    exhibits: [
      errorChart("Figure 6: Crank-Nicolson, strike on a node", plain),
      errorChart("Figure 6: Crank-Nicolson, the paper's mesh", stated),
      errorChart("Figure 8a: Rannacher R = 1", once),
      errorChart("Figure 8b: Rannacher R = 2", twice),
      errorTable("Largest errors of Crank-Nicolson, strike on a node", "Δt/Δx", plain),
      errorTable("Largest errors of Crank-Nicolson, the paper's mesh", "Δt/Δx", stated),
      errorTable("Largest errors of Rannacher R = 1", "Δt/Δx", once),
      errorTable("Largest errors of Rannacher R = 2", "Δt/Δx", twice),
    ],
    findings: [
      {
        statement: "At λ = 10, Crank-Nicolson's largest error falls to first order.",
        evidence: `At Δx = 0.004, 0.002 and 0.001 it is ${finest(plain["λ = 10"])}.`,
        confirmed: hasOrder(plain["λ = 10"], 1),
      },
      {
        statement: "Rannacher's start gives second order at every λ.",
        evidence: `At λ = 10 on the same grids, R = 1 gives ${finest(once["λ = 10"])}, and R = 2 gives ${finest(twice["λ = 10"])}.`,
        confirmed: [once, twice].flatMap((errors) => Object.values(errors)).every((errors) => hasOrder(errors, 2)),
      },
      {
        statement:
          "The paper sees first order at λ = 3, 4 and 5 too, from Δx = 0.0025 down. With the strike on a node, λ = 3 and 4 keep the second.",
        evidence: `The orders between Δx = 0.002 and 0.001 are ${small.map((errors) => fixed(finestOrder(errors), 2)).join(", ")} at λ = 3, 4, 5.`,
        confirmed: small.slice(0, 2).every((errors) => hasOrder(errors, 2)),
      },
    ],
  };
}
