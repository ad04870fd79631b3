import type { PropertyName } from "../verdict.js";
import { consistency } from "./consistency.js";
import { damping } from "./damping.js";
import { maximumPrinciple } from "./maximum-principle.js";
import { monotonicity } from "./monotonicity.js";
import { positiveSpectrum } from "./positive-spectrum.js";
import { positivity } from "./positivity.js";
import type { Property } from "./property.js";
import { noNewExtrema, smoothGreeks } from "./shape.js";
import { stability } from "./stability.js";

/** Every property, by name. */
export const properties: Readonly<Record<PropertyName, Property>> = {
  positivity,
  "maximum-principle": maximumPrinciple,
  monotonicity,
  "no-new-extrema": noNewExtrema,
  "smooth-greeks": smoothGreeks,
  "positive-spectrum": positiveSpectrum,
  stability,
  consistency,
  damping,
};
