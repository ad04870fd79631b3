export { cashDividends } from "./cash-dividends.js";
export { discreteMonitoring } from "./discrete-monitoring.js";
export { exercise } from "./exercise.js";
export { farField } from "./far-field.js";
export { knockIn } from "./knock-in.js";
export { rebateAtExpiry, rebateAtHit } from "./rebates.js";
export { standardBoundaries } from "./standard-boundaries.js";
