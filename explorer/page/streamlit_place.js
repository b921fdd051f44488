// The place of the parts that Streamlit draws. It reports the address to the server, and applies
// the moves that the server answers with: moves.py is the other half.
import { withChanges } from "../player/place.js";
import { AppPlace, GRAPH_NAMES } from "./app_place.js";
import { askForRun, isConnected, watchConnection } from "./internals.js";
import { heldDrawing } from "./kept_drawings.js";

class StreamlitPlace extends AppPlace {
  constructor() {
    super(["explore", "teach"]);
    Object.assign(this, { turn: 0, applied: 0, reports: 0, reported: String(this.query), drawn: null, waiting: [] });
    this.owesReport = Boolean(heldDrawing(this.query));
    // A server that has restarted knows nothing of this visitor, and the address is all it needs.
    // Where Streamlit gives up, the page loads anew, but never twice in a row.
    watchConnection({ onReturn: () => this.catchUp(), onGivingUp: () => this.reports > 0 && location.reload() });
  }

  inBrowser() {
    return withChanges(super.inBrowser(), { _report: null, _drawn: null });
  }

  get isLeaving() {
    return Boolean(this.drawn) && this.drawn.part !== this.part;
  }

  go(fields, options) {
    const before = String(this.query);
    super.go(fields, options);
    if (String(this.query) !== before) this.beginTurn();
  }

  // A setting leaves the rest of the place as it is, so it also counts while the server is at work.
  changeSetting(changes) {
    this.write(withChanges(this.query, changes), true);
    this.catchUp();
  }

  chooseLanguage(lang) {
    this.changeSetting({ lang });
  }

  // With this document the server would forget a held graph.
  leaveFor(query) {
    if (this.drawn?.holds_graph) open(`?${query}`);
    else super.leaveFor(query);
  }

  // Streamlit has just asked for a run by itself, but without the counts.
  onHistory() {
    if (this.isReporting) return;
    super.onHistory();
    this.beginTurn();
  }

  // At a whole other address. Moves that the server makes of the one before no longer count.
  beginTurn() {
    this.turn += 1;
    this.catchUp();
  }

  // Streamlit sends the address of its last run with each later click too. So the counts stand in
  // the address for just that moment, and so does a drawing that is too large for a link.
  catchUp() {
    this.owesReport = this.drawn === null;
    if (this.owesReport) return;
    this.reports += 1;
    this.reported = String(this.query);
    this.record("replaceState", withChanges(this.query, { _report: [this.turn, this.applied, this.reports].join("."), _drawn: heldDrawing(this.query) }));
    this.isReporting = true;
    askForRun();
    this.isReporting = false;
    this.record("replaceState");
    this.note();
  }

  // Resolves once the address includes every click that was made before. The canvas sets `awaited`.
  async settled() {
    await this.awaited;
    if (!isConnected()) return;
    this.catchUp();
    await new Promise((resolve) => this.waiting.push({ report: this.reports, resolve }));
  }

  // `drawn` says what the server is drawing, in answer to which report, and what its moves are.
  receive(drawn) {
    const isFirst = this.drawn === null;
    const wasLeaving = this.isLeaving;
    const { turn, last, changes } = drawn.moves;
    const unseen = Object.entries(changes).filter(([, [number]]) => number > this.applied);
    const news = Object.fromEntries(unseen.map(([name, [, value]]) => [name, value]));
    const wasBare = !GRAPH_NAMES.some((name) => this.query.has(name));
    // A reload may catch the address in the middle of a report. The server has then read its counts.
    if (isFirst && drawn.report) {
      Object.assign(this, { turn: this.turn + drawn.turn, reports: drawn.report });
      this.record("replaceState");
    }
    this.drawn = drawn;
    this.applied = Math.max(this.applied, last);
    if (unseen.length && turn === this.turn) {
      const leading = GRAPH_NAMES.some((name) => news[name]) ? Object.keys(news).map((name) => [name, ""]) : []; // the graph stands first
      this.write(withChanges([...leading, ...this.query], news), !isFirst && !wasBare);
    }
    if (unseen.length || wasLeaving) this.announce();
    if (this.owesReport) this.catchUp();
    for (const { report, resolve } of this.waiting) if (report <= drawn.report) resolve();
    this.waiting = this.waiting.filter(({ report }) => report > drawn.report);
    this.onAnyChange?.();
  }
}

// All components of a page share one.
export function thePlace() {
  return (globalThis.doatPlace ??= new StreamlitPlace());
}
