export { paperNames, type ReproduceOptions, reproduce } from "./reproduce.js";
export type * from "./reproduction.js";
