// The snapshots are what users' programs rely on. A change may add to them, and must not take from them.
import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { expect, it } from "vitest";
import { built } from "../../cli/test/run.js";
import { publicPackages } from "../src/workspace.js";

/** A declaration file's statements, without comments and private members. The compiler starts each at a line's start. */
function statementsOf(file) {
  const text = readFileSync(file, "utf8").replace(/^ *(\/\*[\s\S]*?\*\/|private .*)\n/gm, "");
  return text.split(/\n(?=[a-z])/).map((statement) => statement.trim());
}

/** The declarations that a file exports, as [name, text], through its re-exports. */
function exportsOf(file) {
  return statementsOf(file).flatMap((statement) => {
    const [, list, from] = /^export (?:type )?(\*|\{[^}]*\}) from "(.+)";$/.exec(statement) ?? [];
    if (!from) {
      const name = /^export (?:declare )?(?:abstract )?\w+ (\w+)/.exec(statement)?.[1];
      return name ? [[name, statement]] : [];
    }
    if (!from.startsWith(".")) return [[from, statement]];
    const offered = exportsOf(resolve(file, "..", from.replace(/\.js$/, ".d.ts")));
    return offered.filter(([name]) => list === "*" || list.match(/\w+/g).includes(name));
  });
}

it.each(publicPackages)("$name exports what its snapshot says", async ({ name, folder }) => {
  const declarations = exportsOf(join(folder, "dist/index.d.ts")).sort(([a], [b]) => (a < b ? -1 : 1));
  await expect(`${declarations.map(([, text]) => text).join("\n")}\n`).toMatchFileSnapshot(`api/${name}.txt`);
});

it("has the commands, flags, schemes and parameters that its snapshot says", async () => {
  const commands = [...built(["--help"]).stdout.matchAll(/^ {2}(?!help|thetalab)([a-z]+) /gm)].map((match) => match[1]);
  const flags = commands.flatMap((command) => {
    const help = built([command, "--help"]).stdout;
    expect(help).toMatch(new RegExp(`Examples?:\\n.*thetalab ${command}`));
    return [...help.matchAll(/^ {2}(?:-\w, )?(--[\w-]+)/gm)].map(([, flag]) => `${command} ${flag}`);
  });
  const { methods, boundaries, parts } = (await import("@thetalab/lab")).createLab().list();
  const names = [
    ...[...methods, ...boundaries].map(({ name, parameters = {} }) => [name, ...Object.keys(parameters)].join(" ")),
    ...parts.map(({ slot, part }) => `${slot}=${part.name}`),
  ];
  await expect(`${[...flags, ...names].join("\n")}\n`).toMatchFileSnapshot("api/command-line.txt");
});
