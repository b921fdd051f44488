// The drawing that is open: its earlier states, its place in the address, and the server's verdict.
// On the desk a drawing also has an `id` once it is edited, and the `graph` that the address names:
// the last one that it made, or else the one that was open before.
import { fieldsWhere } from "../../../player/place.js";
import { wordsOf } from "../../../player/words.js";
import { keep, keptDrawings } from "../../kept_drawings.js";
import { BLANK, linesIn, textOf } from "./drawing.js";

const UNDO_STEPS = 200;
const PAUSE_MS = 120; // in typing, before the server is asked
const RETRY_MS = 2000;
const SETTINGS = ["tab", "predict", "key", "map"];

export class Desk {
  constructor(place) {
    Object.assign(this, { place, drawing: null, earlier: [], verdict: {}, isKept: true, onChange: () => {} });
  }

  isAddressed({ id, graph }) {
    const { query } = this.place;
    const isSame = (name) => query.get(name) === (graph[name] ?? null);
    return (!id || query.get("drawing") === id) && Object.keys(this.opened.named_by).every(isSame);
  }

  // `opened` is the graph that Streamlit has last opened. The address may be ahead of it.
  follow(opened) {
    const wasOpened = this.opened?.key === opened.key;
    this.opened = opened;
    const own = [this.drawing, ...keptDrawings()].find((each) => each?.id && this.isAddressed(each));
    const graph = Object.fromEntries(Object.entries(opened.named_by).filter(([, value]) => value !== null));
    if (own) {
      if (own !== this.drawing) this.begin(own);
    } else if (this.isAddressed({ graph }) && !(wasOpened && this.drawing && !this.drawing.id && this.isAddressed(this.drawing))) {
      const { edges = [], shortcuts = [], ...rest } = opened.drawing ?? {};
      this.begin({ ...BLANK, ...rest, edges: textOf(edges), shortcuts: textOf(shortcuts), graph });
    }
  }

  // After Back, the states that led away from here must not come up again.
  begin(drawing) {
    Object.assign(this, { drawing, earlier: [], verdict: {}, run: null });
    this.ask();
    this.onChange();
  }

  // Edits of one `run`, such as the letters of a line, are undone together.
  edit(drawing, run = null) {
    if (!run || run !== this.run) this.earlier = [...this.earlier, this.drawing].slice(-UNDO_STEPS);
    const id = drawing.id ?? Math.random().toString(36).slice(2, 8);
    this.lay({ ...drawing, id, isFinished: false }, { push: id !== this.drawing.id, pause: run ? PAUSE_MS : 0 });
    this.run = run;
  }

  startAnew() {
    this.edit({ ...BLANK, graph: this.drawing.graph, packed: this.drawing.packed });
  }

  undo() {
    if (this.earlier.length) this.lay(this.earlier.pop());
  }

  lay(drawing, { push = false, pause = 0 } = {}) {
    Object.assign(this, { drawing, run: null });
    this.record(push);
    this.ask(pause);
    this.onChange();
  }

  // The canvas stays on screen for a while after the visitor has chosen another tab or part.
  record(push) {
    const { drawing, place } = this;
    const settings = fieldsWhere(place.query, (name) => SETTINGS.includes(name));
    if (drawing.id) this.isKept = keep(drawing);
    if (place.isLeaving) return;
    place.write(place.queryFor([...Object.entries(drawing.graph), ...settings, ...(drawing.id ? [["drawing", drawing.id]] : [])]), push);
    if (place.fields.tab !== "edit") place.catchUp();
  }

  // Until the verdict is in, the address is behind the drawing.
  ask(pause = 0) {
    const { drawing, place } = this;
    const hear = async () => {
      await new Promise((done) => setTimeout(done, pause));
      if (drawing !== this.drawing) return;
      const verdict = await verdictOn(drawing, place.fields);
      if (drawing !== this.drawing) return;
      this.verdict = verdict ?? { status: wordsOf("edit-no-server") };
      if (!verdict) setTimeout(() => drawing === this.drawing && this.ask(), RETRY_MS);
      else if (verdict.graph && drawing.id && this.isAddressed(drawing)) this.finish(verdict);
      this.onChange();
    };
    place.awaited = hear();
  }

  finish({ graph, packed }) {
    Object.assign(this.drawing, { graph, packed, isFinished: true });
    if (this.isAddressed(this.drawing)) this.isKept = keep(this.drawing);
    else this.record(false);
  }
}

async function verdictOn({ title, name, coordinates, rule, vertices, edges, shortcuts }, { lang = "", predict }) {
  const body = JSON.stringify({ title, name, coordinates, rule, vertices, edges: linesIn(edges), shortcuts: linesIn(shortcuts) });
  const query = new URLSearchParams({ lang, predict: Number(predict) > 0 ? "1" : "" });
  return fetch(`drawing?${query}`, { method: "POST", body }).then((response) => response.json()).catch(() => null);
}
