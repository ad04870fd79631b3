export * from "@thetalab/boundaries";
export * from "@thetalab/core";
export * from "@thetalab/oracles";
export * from "@thetalab/schemes";
export type { ExerciseRegion } from "./exercise-region.js";
export { createLab, type Lab, price } from "./lab.js";
export { type PluginModule, pluginId, type Registrable } from "./plugin-container.js";
export { checkOptions, type PriceOptions, type PriceResult } from "./price-trade.js";
export type { Surface } from "./surface.js";
