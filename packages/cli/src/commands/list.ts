import type { Command } from "commander";
import { examples, formatOption, pluginOption } from "../options.js";
import { print } from "../terminal/print.js";

/** `thetalab list`. */
export function addList(program: Command): void {
  program
    .command("list")
    .description("list the registered schemes, pricers, oracles, boundaries and parts, with their parameters")
    .addOption(formatOption(["table", "json"]))
    .addOption(pluginOption())
    .addHelpText("after", examples("thetalab list --plugin my-scheme.ts"))
    .action(async (options: { format: string; plugin: string[] }) => {
      const { openLab } = await import("../plugins/open-lab.js");
      const { listing, listingText } = await import("../plugins/listing.js");
      const entries = listing(await openLab(options.plugin));
      await print(options.format === "json" ? `${JSON.stringify(entries, null, 2)}\n` : listingText(entries));
    });
}
