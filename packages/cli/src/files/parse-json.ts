import { ThetalabError } from "@thetalab/core";
import { fileLimits } from "./file-limits.js";

/** One pass that finds what `JSON.parse` lets through: deep nesting, and a key given twice, of which it keeps the last. */
function checkJson(text: string, firstLine: number): void {
  const open: (Set<string> | undefined)[] = [];
  const refuse = (at: number, fault: string): ThetalabError =>
    new ThetalabError(`line ${text.slice(0, at).split("\n").length + firstLine - 1}: ${fault}`);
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
export function parseJson(text: string, firstLine = 1): unknown {
  checkJson(text, firstLine);
  try {
    return JSON.parse(text);
  } catch (error) {
    if (!/^\s*\{.*\}[ \t\r]*\n\s*\{/.test(text)) throw error;
    return text.split("\n").flatMap((line) => (line.trim() === "" ? [] : [JSON.parse(line)]));
  }
}
