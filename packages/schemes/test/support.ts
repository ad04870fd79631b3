import { createLab } from "@thetalab/lab";

export const lab = createLab();

/** Every registered scheme that takes a grid, with its default settings. */
export const gridSchemes = lab
  .list()
  .methods.map(({ name }) => lab.method(name))
  .filter((method) => method.kind === "scheme" && !method.adaptive);

export const market = { spot: 100, rate: 0.05, dividend: 0.01, vol: 0.25, maturity: 0.5 };

export const solve = (scheme, trade, grid) => scheme.solve(lab.problem(lab.parse(trade)), grid);

export const exact = (trade) => lab.price(trade, { scheme: "oracle" });
