import type { TradeInput } from "@thetalab/core";
import { printedRows } from "../numbers.js";

// The contracts and figures of Tables 1 and 2 in Babasola, Ngare and Owoloko.

export const terms = { spot: 95, strike: 100, rate: 0.1, vol: 0.25, maturity: 1 } as const;

/** Each table has a call and a put, in this order. */
export const types = ["call", "put"] as const;

export interface PrintedTable {
  readonly name: string;
  readonly contract: string;
  readonly barrier: Pick<TradeInput, "lower" | "upper">;
  readonly exact: readonly string[];
  /** Time steps; the tree's call and put; Crank-Nicolson's call and put. */
  readonly rows: readonly string[][];
}

export const table1: PrintedTable = {
  name: "Table 1",
  contract: "down-and-out",
  barrier: { lower: 90 },
  exact: ["5.9968", "0.0434"],
  rows: printedRows(`
      25 6.0069 0.0322 5.9715 0.0382
      50 5.9942 0.0344 5.9731 0.0385
      75 5.9899 0.0338 5.9781 0.0390
     100 5.9997 0.0409 5.9829 0.0399
     150 5.9976 0.0412 5.9865 0.0405
     200 5.9986 0.0424 5.9911 0.0411
     250 5.9980 0.0425 5.9938 0.0419
     300 5.9976 0.0425 5.9943 0.0424
     350 5.9979 0.0429 5.9951 0.0422
     400 5.9977 0.0429 5.9951 0.0424
     450 5.9975 0.0429 5.9962 0.0429
     500 5.9974 0.0430 5.9963 0.0431
    1000 5.9972 0.0430 5.9967 0.0433
    2000 5.9970 0.0431 5.9967 0.0434
    3000 5.9969 0.0432 5.9968 0.0434
    4000 5.9968 0.0433 5.9968 0.0434`),
};

export const table2: PrintedTable = {
  name: "Table 2",
  contract: "up-and-out",
  barrier: { upper: 110 },
  exact: ["0.0889", "5.6907"],
  rows: printedRows(`
      25 0.5532 6.7117 0.0301 6.0031
      50 0.0826 5.6957 0.0322 5.9623
      75 0.2156 6.2105 0.0453 5.9843
     100 0.2163 6.2087 0.0409 5.9645
     150 0.1735 6.0789 0.0513 5.9711
     200 0.0867 5.6913 0.0218 5.8001
     250 0.1507 5.9988 0.0172 5.7699
     300 0.0879 5.6916 0.0342 5.7219
     350 0.0880 5.6915 0.0451 5.6918
     400 0.1382 5.9468 0.0624 5.6912
     450 0.0879 5.6909 0.0781 5.6915
     500 0.1302 5.9103 0.0886 5.6910
    1000 0.1002 5.8263 0.0887 5.6908
    2000 0.0908 5.7123 0.0888 5.6908
    3000 0.0891 5.6909 0.0888 5.6907
    4000 0.0891 5.6909 0.0889 5.6907`),
};

export const tradeOf = (table: PrintedTable, type: "call" | "put"): TradeInput => ({
  ...terms,
  ...table.barrier,
  type,
});
