import { InputError, type Scheme } from "@thetalab/core";
import type { Desk } from "../desk.js";
import { fixed, scientific } from "../numbers.js";
import type { Section } from "../reproduction.js";
import { type Errors, errorChart, errorTable } from "./error-exhibits.js";
import {
  alignedRange,
  call,
  finestOrder,
  gridOf,
  hasOrder,
  largestError,
  onRange,
  run,
  type SchemeName,
  schemes,
  widths,
} from "./runs.js";

/** `richardson` around a scheme that has no name, since its mesh is ours. */
function extrapolated(desk: Desk, scheme: Scheme, order: number): Scheme {
  const family = desk.registry.list().methods.find(({ name }) => name === "richardson");
  const method = family?.kind === "family" ? family.create({ order }, () => scheme) : undefined;
  if (method?.kind !== "scheme") throw new InputError("richardson", undefined, "register the standard schemes");
  return method;
}

function errorsOf(desk: Desk, name: SchemeName, order: number | undefined): Errors {
  const scheme = order && extrapolated(desk, onRange(desk.scheme(schemes[name]), alignedRange), order);
  function errorAt(lambda: number, width: number): number {
    if (!scheme) return largestError(desk, run(desk, name, alignedRange, lambda, width));
    const solution = desk.solve(scheme, call, gridOf(alignedRange, lambda, width));
    // The paper combines the two runs only at the nodes that they share.
    const onCoarseMesh = (spot: number): boolean => Math.round(Math.log(spot / call.spot) / width) % 2 === 0;
    return largestError(desk, solution, solution.spots.filter(onCoarseMesh));
  }
  const label = order ? "extrapolated" : "alone";
  return Object.fromEntries(
    [3, 10].map((lambda) => [`λ = ${lambda}, ${label}`, widths.map((width) => errorAt(lambda, width))]),
  );
}

/** Figures 9 and 10. */
export function extrapolations(desk: Desk): Section {
  const plain = errorsOf(desk, "Crank-Nicolson", undefined);
  const damped = errorsOf(desk, "Rannacher R = 1", undefined);
  const panels = [
    { figure: "9a", name: "Crank-Nicolson", equation: 18, order: 2, alone: plain },
    { figure: "9b", name: "Crank-Nicolson", equation: 19, order: 1, alone: plain },
    { figure: "10a", name: "Rannacher R = 1", equation: 18, order: 2, alone: damped },
    { figure: "10b", name: "Rannacher R = 1", equation: 20, order: 3, alone: damped },
  ] as const;
  const results = panels.map((panel) => ({ ...panel, errors: errorsOf(desk, panel.name, panel.order) }));
  const rows = results.flatMap(({ name, equation, errors }) =>
    Object.entries(errors).map(([label, each]) => [`${name}, eq. ${equation}, ${label.split(",")[0]}`, each]),
  );
  const best = Object.values(results[2].errors);
  const others = results.filter((_, i) => i !== 2).flatMap(({ errors }) => errors["λ = 10, extrapolated"].slice(-1));
  return {
    title: "Figures 9 and 10: Richardson extrapolation",
    text: [
      "Equations 18, 19 and 20 combine the runs at Δx and 2Δx to cancel an error of order 2, 1 and 2R + 1. The errors are taken at the nodes that both runs share, with the strike on one of them.",
    ],
    exhibits: [
      ...results.map(({ figure, name, equation, errors, alone }) =>
        errorChart(`Figure ${figure}: ${name}, equation ${equation}`, { ...errors, ...alone }),
      ),
      errorTable("Largest errors after extrapolation", "Run", Object.fromEntries(rows)),
    ],
    findings: [
      {
        statement:
          "Equation 18 around Rannacher R = 1 reaches third order, and at λ = 10 it is the best of the four extrapolations.",
        evidence: `The order is ${best.map((each) => fixed(finestOrder(each), 2)).join(" and ")} at λ = 3 and 10. At λ = 10 and Δx = 0.001 its error is ${scientific(best[1].at(-1) as number)}; the next best is ${scientific(Math.min(...others))}.`,
        confirmed: best.every((each) => hasOrder(each, 3)) && (best[1].at(-1) as number) < Math.min(...others),
      },
    ],
  };
}
