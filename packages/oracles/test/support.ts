import { notionalOf, parseTrade } from "@thetalab/core";
import { oracle } from "@thetalab/oracles";

export const exact = (input) => oracle.price(parseTrade(input));

/** The size against which a tolerance is measured. */
export const scaleOf = (input, price) => Math.max(Math.abs(price), notionalOf(parseTrade(input)) / 1000);
