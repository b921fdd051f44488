// A lesson's place as fields of an address, the same in Explore, in the course and in a file.
import { MOST_OPEN_ROWS } from "generated";

const SWITCHES = ["predict", "key", "map"];

// The `usual` step needs no field.
export function positionOf({ step, memory }, usual = 0) {
  return { step: step === usual ? null : step, ...Object.fromEntries(SWITCHES.map((name) => [name, memory[name] ? 1 : null])) };
}

// Sets the player's switches, and returns the step.
export function takePosition({ memory }, fields, usual = 0) {
  for (const name of SWITCHES) memory[name] = Number(fields[name]) > 0;
  return parseInt(fields.step ?? usual, 10) || 0;
}

// What a button changes that leads into a probe's lesson, out of it, or into a row.
export function changesFor({ kind, values, step }, fields, { chapters }) {
  const [, toTry, back] = fields.back?.match(/^(try)?-?([0-9]*)$/) ?? [];
  if (kind === "into") return { into: values.join("-"), back: step, step: null, show: null };
  if (kind === "leave") return { into: null, back: null, step: back || null, tab: toTry, show: null };
  const rows = [...(fields.rows?.split("-").map(Number) ?? []), values[0] + 1];
  // The row's first step takes the place of this one, unless a row above has to close.
  const closed = rows.length > MOST_OPEN_ROWS ? chapters.findIndex(([, , row]) => row === rows[0] - 1) : -1;
  const fewer = closed >= 0 && rows[0] <= values[0] ? chapters[closed + 1][1] - chapters[closed][1] - 1 : 0;
  return { rows: rows.slice(-MOST_OPEN_ROWS).join("-"), step: step - fewer, show: null };
}
