import { ThetalabError } from "@thetalab/core";
import { messageOf } from "../terminal/message-of.js";
import { fileLimits } from "./file-limits.js";
import { parseJson } from "./parse-json.js";
import { nameOf, tooLarge } from "./read-text.js";

/** The records of a JSON list or of JSON Lines one at a time, so that a long file is never in memory whole. */
export async function* jsonRecords(file: string, pieces: AsyncIterable<string>): AsyncGenerator<unknown> {
  let [record, outside] = ["", ""];
  let [depth, count, line, firstLine] = [0, 0, 1, 1];
  let [quoted, escaped, listed] = [false, false, false];
  const refuse = (fault: string): ThetalabError => new ThetalabError(`${nameOf(file)}: ${fault}`);
  const parse = (text: string): unknown => {
    try {
      return parseJson(text, firstLine);
    } catch (error) {
      throw refuse(`in the record from line ${firstLine}: ${messageOf(error)}`);
    }
  };
  for await (const piece of pieces) {
    let start = 0;
    for (let i = 0; i < piece.length; i++) {
      const character = piece[i];
      if (character === "\n") line++;
      if (quoted) {
        quoted = escaped || character !== '"';
        escaped = !escaped && character === "\\";
      } else if (depth > 0) {
        quoted = character === '"';
        if (character === "{") depth++;
        if (character !== "}" || --depth > 0) continue;
        yield parse(record + piece.slice(start, i + 1));
        record = "";
        count++;
      } else if (character === "{" && outside !== "]") [depth, start, firstLine] = [1, i, line];
      else if (character === "[" && count === 0 && !listed) listed = true;
      else if (listed && outside !== "]" && (character === "," || character === "]")) outside = character;
      else if (character > " ") throw refuse(`line ${line}: expected a trade in braces, but found ${character}`);
    }
    if (depth > 0) record += piece.slice(start);
    if (record.length > fileLimits.json) throw tooLarge(file, fileLimits.json);
  }
  if (depth > 0 || (listed && outside !== "]")) throw refuse(`line ${line}: the file ends before its list does`);
}
