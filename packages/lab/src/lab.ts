import { standardBoundaries } from "@thetalab/boundaries";
import { buildProblem, type Catalogue, type Method, parseTrade, type Registry, type TradeInput } from "@thetalab/core";
import { barrierShift, monteCarlo, oracle, ritchken } from "@thetalab/oracles";
import { namedParts, standardSchemes } from "@thetalab/schemes";
import { PluginContainer, type Registrable } from "./plugin-container.js";
import { type PriceOptions, type PriceResult, priceTrade } from "./price-trade.js";
import { resolveMethod } from "./resolve-method.js";

/** The built-in plugins and a user's, looked up by name. */
export interface Lab extends Registry {
  /**
   * Adds a plugin, an inversify module that binds plugins to `pluginId`, or a list of those. Throws `InputError`, and
   * adds none, if one is malformed or takes a name in use. Boundaries contribute in the order of registration.
   */
  register(plugins: Registrable): void;
  /** Prices a trade. Throws a `ThetalabError` for bad input, a trade the method refuses, or a run that blows up. */
  price(trade: TradeInput, options?: PriceOptions): PriceResult;
}

const builtIns: Registrable = [
  standardBoundaries,
  standardSchemes,
  namedParts,
  oracle,
  monteCarlo,
  ritchken,
  barrierShift,
];

/** A lab with the built-ins, and then `plugins`. */
export function createLab(plugins: Registrable = []): Lab {
  const container = new PluginContainer();
  const methods = new Map<string, Method>();
  let catalogue: Catalogue;
  let extraFields: string[];
  const lab: Lab = {
    register(given) {
      catalogue = container.load(given);
      extraFields = catalogue.boundaries.flatMap((boundary) => Object.keys(boundary.fields ?? {}));
    },
    list: () => catalogue,
    method(spec) {
      let method = methods.get(spec);
      if (!method) {
        // A sweep over a parameter must not fill the memory.
        if (methods.size >= 1000) methods.clear();
        method = resolveMethod(catalogue, spec);
        methods.set(spec, method);
      }
      return method;
    },
    parse: (input) => parseTrade(input, extraFields),
    problem: (trade) => buildProblem(trade, catalogue.boundaries),
    price: (trade, options) => priceTrade(lab, trade, options),
  };
  lab.register([builtIns, plugins]);
  return lab;
}

let standardLab: Lab | undefined;

/** Prices a trade with a built-in method: by default `auto`, to a tolerance of 1e-6. See `Lab.price`. */
export function price(trade: TradeInput, options?: PriceOptions): PriceResult {
  standardLab ??= createLab();
  return standardLab.price(trade, options);
}
