export { barrierShift } from "./barrier-shift.js";
export { monteCarlo } from "./monte-carlo.js";
export { oracle } from "./oracle.js";
export { ritchken } from "./ritchken.js";
