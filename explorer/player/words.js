// The scripts' own words. assets.py finds each id that they pass here, and hands over its entry.
import { WORDS } from "generated";

// An entry is a list of plain strings and of [name], which stands for one of the values.
export function wordsOf(id, values = {}) {
  return WORDS[id].map((piece) => (typeof piece === "string" ? piece : values[piece[0]])).join("");
}
