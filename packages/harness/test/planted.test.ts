import { checkScheme } from "@thetalab/harness";
import { expect, it } from "vitest";
import { planted } from "./planted.js";

it.each(planted)("catches %s by %s, and replays it", (_fault, property, scheme) => {
  for (const seed of [1, 2, 3, 4]) {
    const [{ verdict, counterexample }] = checkScheme(scheme, { seed, properties: [property] });
    expect({ seed, verdict, inside: counterexample?.inside }).toEqual({ seed, verdict: "broken", inside: true });
    const [again] = checkScheme(scheme, {
      properties: [property],
      case: JSON.parse(JSON.stringify(counterexample.case)),
    });
    expect(again.counterexample).toEqual(counterexample);
  }
});
