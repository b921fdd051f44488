// The drawings that this browser keeps, the latest first. canvas/drawing.js says what one holds.
// Another form needs another version in the key, and must still read this one.
import { stored } from "../player/place.js";

const KEY = "doat drawings 1";
const MOST_FINISHED = 12; // an unfinished one is never dropped

export function keptDrawings() {
  return stored("localStorage", KEY) ?? [];
}

export function isBlank({ title, edges, shortcuts }) {
  return !(title + edges + shortcuts).trim();
}

// False if the browser has no room, or keeps nothing.
export function keep(drawing) {
  const others = keptDrawings().filter((other) => other.id !== drawing.id && !isBlank(other));
  const old = others.filter(({ isFinished }) => isFinished).slice(MOST_FINISHED);
  return stored("localStorage", KEY, [drawing, ...others.filter((other) => !old.includes(other))]) !== null;
}

// The graph that an address only points at, if it was drawn here.
export function heldDrawing(query) {
  return query.has("held") ? keptDrawings().find(({ graph }) => graph.held === query.get("held"))?.packed : undefined;
}
