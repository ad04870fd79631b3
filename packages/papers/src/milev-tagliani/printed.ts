import type { TradeInput } from "@thetalab/core";
import { printedRows } from "../numbers.js";

// The contract and figures of Table 1 in Milev and Tagliani (2009).

export const corridorCall: TradeInput = {
  type: "call",
  spot: 100,
  strike: 100,
  lower: 95,
  upper: 110,
  rate: 0.05,
  vol: 0.25,
  maturity: 0.5,
  monitoring: 5,
};

/** Spot; implicit; Crank-Nicolson; the variant; Duffy. */
export const gridColumns: readonly string[][] = printedRows(`
  95      0.16564 0.16561 0.17398 0.17315
  95.001  0.16904 0.16963 0.17412 0.17395
  100     0.22123 0.22122 0.23171 0.23137
  109.999 0.15982 0.15989 0.16719 0.16656
  110     0.15906 0.15912 0.16703 0.16616`);

/** Spot; Monte Carlo; its standard error. */
export const simulatedColumn: readonly string[][] = printedRows(`
  95.001  0.17486 0.00064
  100     0.23263 0.00036
  109.999 0.16732 0.00062`);
