// The place of a page that the app serves. Learn is one document, and Explore and Teach another.
import { Place, fieldsWhere, isCarriedAlong, stored } from "../player/place.js";
import { wordsOf } from "../player/words.js";
import { tellHost } from "./internals.js";

// address.py tells the parts apart by the same three lists.
export const GRAPH_NAMES = ["g", "held", "random", "sample"];
const COURSE_NAMES = ["page", "tour", "practice", "build", "code"];
const LESSON_NAMES = ["step", "predict", "key", "map", "rows", "into", "back", "tab", "pair", "lengths", "where"];
const LONGEST_QUERY = 4000; // characters, which any proxy lets through
const VISITED = "doat places";

// Null for a bare address.
function partNamed(query) {
  const hasAny = (names) => names.some((name) => query.has(name));
  if (hasAny(GRAPH_NAMES)) return "explore";
  if (query.get("practice") === "worksheets" && !hasAny(["page", "tour", "build"])) return "teach";
  if (hasAny(COURSE_NAMES)) return "learn";
  return hasAny(LESSON_NAMES) ? "explore" : null;
}

// It fails with words for the visitor.
export async function fetchFromServer(route, query = "") {
  const isLong = String(query).length > LONGEST_QUERY;
  const response = await fetch(isLong ? route : `${route}?${query}`, isLong ? { method: "POST", body: query } : {}).catch(() => null);
  if (response?.ok) return response;
  const refusal = await response?.json().catch(() => null);
  throw new Error(refusal?.error ?? wordsOf("bar-no-server"));
}

export class AppPlace extends Place {
  // `parts` are those that this document shows. A bare address has opened the first.
  constructor(parts) {
    super("?");
    this.parts = parts;
    this.note();
    addEventListener("pageshow", () => this.note()); // Back may bring a document back as it was left
  }

  get part() {
    return this.partOf(this.query);
  }

  partOf(query) {
    return partNamed(query) ?? this.parts[0];
  }

  // Where each part was left.
  get visited() {
    return stored("sessionStorage", VISITED) ?? {};
  }

  go(fields, options) {
    const query = this.queryFor(fields);
    if (this.parts.includes(this.partOf(query))) super.go(fields, options);
    else this.leaveFor(query);
  }

  leaveFor(query) {
    if (this.unwritten) this.record("replaceState"); // so that Back returns to the very step
    location.assign(`?${query}`);
  }

  // The course's words are all in its document.
  chooseLanguage(lang) {
    this.leaveFor(this.queryFor({ ...this.fields, lang }));
  }

  onHistory() {
    if (!this.parts.includes(this.partOf(this.inBrowser()))) return location.reload();
    super.onHistory();
    this.note();
  }

  write(query, push) {
    super.write(query, push);
    this.note();
  }

  note() {
    this.remember(this.part, this.query);
    tellHost(this.query);
    this.onAnyChange?.();
  }

  remember(part, query) {
    const own = String(new URLSearchParams(fieldsWhere(query, (name) => !isCarriedAlong(name))));
    if (partNamed(query)) stored("sessionStorage", VISITED, { ...this.visited, [part]: own });
  }
}
