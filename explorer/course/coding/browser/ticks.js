// Which stages have passed. A tick is kept with the code that earned it, and shows only while the
// draft has that code: the stage's function, and all that it uses. Comments do not matter.
import { stored } from "../../../player/place.js";
import { pythonTokens } from "./python_tokens.js";

const TICKS = "doat ticks";

export class Ticks {
  get earned() {
    return stored("localStorage", TICKS) ?? globalThis.doatTicks ?? {};
  }

  // `source` is the draft as it was judged.
  note(stage, source, hasPassed) {
    const [earned, code] = [{ ...this.earned }, codeBehind(stage, statementsOf(source))];
    if (hasPassed) earned[stage] = code;
    else if (earned[stage] === code) delete earned[stage];
    globalThis.doatTicks = earned;
    stored("localStorage", TICKS, earned);
  }

  passedIn(source) {
    const statements = statementsOf(source);
    return Object.entries(this.earned).filter(([stage, code]) => code === codeBehind(stage, statements)).map(([stage]) => stage);
  }
}

function codeBehind(stage, statements) {
  const [needed, taken] = [new Set([stage, "*"]), new Set()];
  // A loop over a set also visits what is added meanwhile.
  for (const name of needed) {
    for (const statement of statements.filter(({ sets }) => sets.has(name))) {
      taken.add(statement);
      statement.uses.forEach((used) => needed.add(used));
    }
  }
  return statements.filter((statement) => taken.has(statement)).map(({ code }) => code).join("\n");
}

// The statements at the top of the file, each with the names that it sets and uses.
function statementsOf(source) {
  const groups = [];
  let goesOn = false;
  for (const line of logicalLines(source)) {
    const opening = line.tokens[0].text;
    if (!groups.length || !(goesOn || line.indent || ["else", "elif", "except", "finally"].includes(opening))) groups.push([]);
    groups.at(-1).push(line);
    if (!line.indent) goesOn = opening === "@";
  }
  const neverRuns = ([{ tokens }]) => tokens[0].text === "if" && tokens[1]?.text === "__name__";
  return groups.filter((lines) => !neverRuns(lines)).map((lines) => ({
    code: lines.map(({ indent, tokens }) => indent + tokens.map(({ text }) => text).join(" ")).join("\n"),
    sets: new Set(namesSetBy(lines)),
    uses: lines.flatMap(({ tokens }) => namesIn(tokens)),
  }));
}

export function logicalLines(source) {
  const lines = [];
  let [line, depth, indent, isLineStart] = [null, 0, "", true];
  for (const token of pythonTokens(source)) {
    const { kind, text } = token;
    if (kind === "newline") {
      [indent, isLineStart] = ["", true];
      if (depth <= 0) line = null;
    } else if (kind === "space") {
      if (isLineStart) indent = text;
    } else if (kind !== "comment") {
      // A bracket that is still being typed must not swallow the functions below it.
      if (!line || (isLineStart && !indent && text === "def")) {
        [line, depth] = [{ indent, tokens: [] }, 0];
        lines.push(line);
      }
      line.tokens.push({ ...token, depth });
      if (kind === "sign" && "([{".includes(text)) depth += 1;
      if (kind === "sign" && ")]}".includes(text)) depth -= 1;
      isLineStart = false;
    }
  }
  return lines;
}

function namesIn(tokens) {
  return tokens.filter(({ kind }) => kind === "name").map(({ text }) => text);
}

function namesSetBy(lines) {
  const [opening, name] = (lines.find(({ tokens }) => tokens[0].text !== "@") ?? lines[0]).tokens;
  if (!["def", "class"].includes(opening.text)) return lines.flatMap(({ tokens }) => namesSetAtTop(tokens));
  const globals = lines.filter(({ tokens }) => tokens[0].text === "global").flatMap(({ tokens }) => namesIn(tokens));
  return [name?.text, ...globals];
}

function namesSetAtTop(tokens) {
  const texts = tokens.map(({ text }) => text);
  if (texts.includes("import")) return texts.slice(texts.indexOf("import") + 1);
  if (["def", "class"].includes(texts[0])) return [texts[1]];
  if (texts[0] === "for") return namesIn(tokens.slice(0, texts.indexOf("in")));
  const equals = tokens.findLastIndex(({ text, depth }) => text === "=" && depth === 0);
  if (equals > 0) return namesIn(tokens.slice(0, equals));
  return texts[1] === "." ? [texts[0]] : []; // as in TABLE.append(1)
}
