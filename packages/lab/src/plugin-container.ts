import { type Catalogue, InputError, type Plugin } from "@thetalab/core";
import { Container, ContainerModule } from "inversify";

/** The service identifier to which an inversify module binds its plugins. */
export const pluginId: symbol = Symbol.for("thetalab.plugin");

/** An inversify `ContainerModule`, described here so that users need not install inversify for its types. */
export interface PluginModule {
  readonly id: number;
  load(options: never): void | Promise<void>;
}

/** What a lab can register. */
export type Registrable = Plugin | PluginModule | readonly Registrable[];

/** The function that each kind must have. */
const duties: Readonly<Record<string, string>> = {
  scheme: "solve",
  pricer: "price",
  oracle: "price",
  family: "create",
  boundary: "contribute",
};

/** The name under which a plugin is looked up. Methods share one set of names; so do the parts of each slot. */
function keyOf(plugin: Plugin): string {
  const record = (plugin ?? {}) as unknown as Record<string, unknown>;
  const isPart = record.kind === "part" && typeof record.part === "object" && record.part !== null;
  if (!isPart && typeof record[duties[String(record.kind)]] !== "function") {
    const makers = "defineScheme, defineFamily, definePricer, defineOracle, defineBoundary or definePart";
    throw new InputError("a plugin", plugin, `make it with ${makers}`);
  }
  const name: unknown = plugin.kind === "part" ? plugin.part.name : plugin.name;
  if (typeof name !== "string" || !/^[^\s:,()\p{Cc}](?:[^:,()\p{Cc}]{0,98}[^\s:,()\p{Cc}])?$/u.test(name)) {
    throw new InputError("a plugin's name", name, "give up to 100 characters, with no colon, comma or bracket");
  }
  return `${plugin.kind === "part" ? plugin.slot : plugin.kind === "boundary" ? "boundary" : "scheme"} ${name}`;
}

function moduleOf(given: Registrable): ContainerModule {
  if (typeof (given as PluginModule | undefined)?.load === "function") return given as ContainerModule;
  return new ContainerModule(({ bind }) => {
    bind(pluginId).toConstantValue(given);
  });
}

function catalogueOf(plugins: readonly Plugin[]): Catalogue {
  const keys = new Set<string>();
  for (const key of plugins.map(keyOf)) {
    const [kind, ...name] = key.split(" ");
    if (keys.has(key)) throw new InputError(`the ${kind}'s name`, name.join(" "), "it is in use; choose another");
    keys.add(key);
  }
  return {
    methods: plugins.filter((plugin) => plugin.kind !== "boundary" && plugin.kind !== "part"),
    oracles: plugins.flatMap((plugin) => (plugin.kind === "oracle" ? plugin : [])),
    boundaries: plugins.filter((plugin) => plugin.kind === "boundary"),
    parts: plugins.filter((plugin) => plugin.kind === "part"),
  };
}

/** The inversify container behind a lab. */
export class PluginContainer {
  private readonly container = new Container({ defaultScope: "Singleton" });

  /** Registers all of `given` or, if any of it is at fault, none. Returns all that is now registered. */
  load(given: Registrable): Catalogue {
    const modules = ([given] as unknown[]).flat(8).map((each) => moduleOf(each as Registrable));
    try {
      this.container.load(...modules);
      return catalogueOf(this.container.getAll<Plugin>(pluginId));
    } catch (error) {
      this.container.unload(...modules);
      throw error;
    }
  }
}
