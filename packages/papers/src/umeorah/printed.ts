import type { TradeInput } from "@thetalab/core";
import { printedRows } from "../numbers.js";

// Contracts and figures from Umeorah and Mashele (2019), doi:10.1080/23322039.2019.1598835, CC BY 4.0.

/** The contract of Tables 1 and 2. */
export const rebateCall: TradeInput = {
  type: "call",
  spot: 50,
  strike: 40,
  lower: 20,
  rebate: 2.5,
  rate: 0.04,
  vol: 0.3,
  maturity: 0.5,
};

/** The contract of Table 3. */
export const calmCall: TradeInput = {
  type: "call",
  spot: 100,
  strike: 100,
  lower: 60,
  rebate: 4,
  rate: 0.08,
  vol: 0.1,
  maturity: 0.5,
};

/** The contract of Table 4 and Figures 5 to 7, less its spot and rebate. */
export const longCall = { type: "call", strike: 125, lower: 120, rate: 0.06, vol: 0.5, maturity: 2 } as const;

/** Table 4's rebates, in per cent of the spot. */
export const rebateShares: readonly number[] = [5, 12, 17];

/** The exact values that the text gives for Tables 1 and 3. */
export const exactValues = { table1: "11.3777", table3: "5.1563" } as const;

/** N = M, and the price. */
export const table1: readonly string[][] = printedRows(`
  150 11.4090
  200 11.3875
  250 11.3818
  300 11.3787
  350 11.3786
  400 11.3780
  450 11.3777
  500 11.3777`);

/** Spot; exact; Crank-Nicolson; Monte Carlo; antithetic Monte Carlo. */
export const table2: readonly string[][] = printedRows(`
  70 30.8026 30.5945 30.8960 30.8853
  65 25.8226 25.7657 25.7487 25.7761
  60 20.8777 20.8655 20.8328 20.8870
  55 16.0225 16.0208 16.0336 16.0103
  50 11.3777 11.3780 11.3847 11.3768
  45  7.1737  7.1755  7.1558  7.1622
  40  3.7590  3.7635  3.7883  3.7408
  35  1.4876  1.4866  1.4655  1.4670`);

/** n; the price with N = n and M = 2n; with N = M = n; with N = 2n and M = n. */
export const table3: readonly string[][] = printedRows(`
  300 5.1556 5.2787 5.1556
  325 5.1556 5.2393 5.1556
  350 5.1557 5.2057 5.1557
  375 5.1558 5.1832 5.1558
  400 5.1558 5.1700 5.1558
  425 5.1559 5.1628 5.1559
  450 5.1559 5.1590 5.1559
  475 5.1560 5.1572 5.1560
  500 5.1560 5.1563 5.1560`);

/** Spot; the call with no rebate; the three rebate terms at the hit; the three at expiry. */
export const table4: readonly string[][] = printedRows(`
  200 87.3962 5.0691 12.1659 17.2350 4.4959 10.7902 15.2861
  190 77.0044 5.2365 12.5676 17.8041 4.6443 11.1464 15.7908
  180 66.5247 5.3973 12.9535 18.3507 4.7870 11.4887 16.2756
  170 55.9353 5.5484 13.3161 18.8644 4.9210 11.8103 16.7313
  160 45.2082 5.6860 13.6464 19.3324 5.0430 12.1033 17.1463
  150 34.3070 5.8057 13.9338 19.7395 5.1492 12.3582 17.5074
  140 23.1841 5.9023 14.1654 20.0677 5.2348 12.5636 17.7985
  130 11.7765 5.9694 14.3266 20.2960 5.2944 12.7065 18.0009
  120  0.0000 6.0000 14.4000 20.4000 5.3215 12.7717 18.0932`);
