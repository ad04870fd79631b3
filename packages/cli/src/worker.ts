// The one entry point of every worker: one named export for each kind of task, run as `pool.run(task, { name })`.
import { Console } from "node:console";

// A plugin's console.log must not end up among the results.
globalThis.console = new Console(process.stderr);

export { checkJob, priceTrades } from "./pricing/price-trades.js";
