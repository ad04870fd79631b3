import { ThetalabError } from "@thetalab/core";
import { messageOf } from "../terminal/message-of.js";
import { fileLimits } from "./file-limits.js";
import { joinText, nameOf, readText, tooLarge } from "./read-text.js";

/** One pass that finds what `JSON.parse` lets through: deep nesting, and a key given twice, of which it keeps the last. */
function checkJson(text: string): void {
  const open: (Set<string> | undefined)[] = [];
  const refuse = (at: number, fault: string): ThetalabError =>
    new ThetalabError(`line ${text.slice(0, at).split("\n").length}: ${fault}`);
  const colon = /\s*:/y;
  for (let i = 0; i < text.length; i++) {
    const character = text[i];
    if (character === "}" || character === "]") open.pop();
    else if (character === "{" || character === "[") {
      open.push(character === "{" ? new Set() : undefined);
      if (open.length > fileLimits.nesting)
        throw refuse(i, `nesting is past the limit of ${fileLimits.nesting} levels`);
    } else if (character === '"') {
      const start = i;
      for (i++; i < text.length && text[i] !== '"'; i++) if (text[i] === "\\") i++;
      colon.lastIndex = i + 1;
      if (!colon.test(text)) continue;
      const key = text.slice(start, i + 1);
      if (open.at(-1)?.has(key)) throw refuse(i, `${key.slice(0, 60)} is given twice; keep one`);
      open.at(-1)?.add(key);
    }
  }
}

/** JSON, or JSON Lines as a list. */
function parseJson(text: string): unknown {
  checkJson(text);
  try {
    return JSON.parse(text);
  } catch (error) {
    if (!/^\s*\{.*\}[ \t\r]*\n\s*\{/.test(text)) throw error;
    return text.split("\n").flatMap((line) => (line.trim() === "" ? [] : [JSON.parse(line)]));
  }
}

/** The value of a file's text. JSON with comments or trailing commas is read as the YAML that it is. */
export async function parseDocument(file: string, text: string): Promise<unknown> {
  try {
    if (/^\s*[[{]/.test(text)) {
      try {
        return parseJson(text);
      } catch (error) {
        if (error instanceof ThetalabError || text.length > fileLimits.yaml) throw error;
      }
    }
    if (text.length > fileLimits.yaml) throw tooLarge("it", fileLimits.yaml);
    const { parseYaml } = await import("./parse-yaml.js");
    return parseYaml(text);
  } catch (error) {
    throw new ThetalabError(`${nameOf(file)}: ${messageOf(error)}`);
  }
}

/** The value in a JSON or YAML file, or in standard input for `-`. Errors name the file and the line. */
export async function readDocument(file: string): Promise<unknown> {
  return parseDocument(file, await joinText(file, readText(file, fileLimits.json), fileLimits.json));
}
