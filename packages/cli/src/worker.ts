// The one entry point of every worker: one named export for each kind of task, run as `pool.run(task, { name })`.
import { guardWorker } from "./plugins/guard-worker.js";

guardWorker();

export { checkJob, priceTrades } from "./pricing/price-trades.js";
