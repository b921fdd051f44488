// The tab Draw as a Streamlit component: the sheet, the lists beside it, and the buttons above.
import { element } from "../../../player/elements.js";
import { fitBelowHeader } from "../../../player/hosts.js";
import { wordsOf } from "../../../player/words.js";
import { isBlank, keptDrawings } from "../../kept_drawings.js";
import { thePlace } from "../../streamlit_place.js";
import { Desk } from "./desk.js";
import { linesIn, withList } from "./drawing.js";
import { Gestures } from "./gestures.js";
import { Sheet } from "./sheet.js";

class Canvas {
  constructor(root, desk) {
    const part = (selector) => root.querySelector(selector);
    const fields = Object.fromEntries(["title", "edges", "shortcuts"].map((name) => [name, part(`[name=${name}]`)]));
    Object.assign(this, { root, desk, part, fields, sheet: new Sheet(part(".sheet > svg")), chosen: null, note: "" });
    this.gestures = new Gestures(this);
    for (const [name, field] of Object.entries(fields)) field.oninput = () => this.type(name, field.value);
    part("[data-do=new-graph]").onclick = (event) => this.startAnew(event.detail === 0);
    part("[data-do=undo]").onclick = () => this.undo();
    part("[data-do=step-through]").onclick = () => this.stepThrough();
    root.onkeydown = (event) => {
      event.stopPropagation(); // Streamlit has letters of its own, and cannot see into our fields
      if (!(event.ctrlKey || event.metaKey) || event.key !== "z") return;
      event.preventDefault();
      this.undo();
    };
    new ResizeObserver(() => this.show({ refits: true })).observe(this.sheet.svg);
  }

  // The view is kept with the drawing, so that a reload moves nothing.
  edit(drawing, { chosen = null, run = null, note = "" } = {}) {
    Object.assign(this, { chosen, note, shownView: this.sheet.view });
    this.desk.edit({ ...drawing, view: this.sheet.view }, run);
  }

  type(name, text) {
    const { sheet, desk } = this;
    const drawing = name === "edges" ? withList(desk.drawing, text, (...given) => sheet.spotFor(...given)) : { ...desk.drawing, [name]: text };
    if (name === "edges") sheet.bringIntoView(drawing);
    const isRemoval = text.length < desk.drawing[name].length - 1;
    this.edit(drawing, { run: isRemoval ? null : `${name} ${text.trimEnd().split("\n").length}` });
  }

  choose(key) {
    this.chosen = key;
    this.showSheet();
  }

  startAnew(byKeyboard) {
    this.note = "";
    this.desk.startAnew();
    if (byKeyboard) this.fields.edges.focus();
  }

  undo() {
    this.gestures.closeField();
    Object.assign(this, { chosen: null, note: "" });
    this.desk.undo();
  }

  async stepThrough() {
    const { desk } = this;
    await desk.place.awaited;
    if (desk.verdict.graph) desk.place.changeSetting({ tab: null });
    else this.part(".status").animate({ background: ["var(--orange-band)", "transparent"] }, 900);
  }

  show({ refits = false } = {}) {
    const { desk, part, sheet } = this;
    const { drawing, verdict } = desk;
    this.root.inert = !drawing;
    if (!drawing || !sheet.size.every(Boolean)) return;
    const identity = drawing.id ?? desk.opened.key;
    if (identity !== this.identity) sheet.view = drawing.view;
    if (!desk.earlier.length) this.note = "";
    if (refits || identity !== this.identity || drawing.view !== this.shownView) sheet.bringIntoView(drawing);
    Object.assign(this, { identity, shownView: drawing.view });
    for (const [name, field] of Object.entries(this.fields)) if (field.value !== drawing[name]) field.value = drawing[name];
    this.fields.title.placeholder = (!drawing.id && desk.opened.title) || (!drawing.title && verdict.title) || "";
    const isEmpty = !drawing.vertices.length;
    const status = this.note || (!drawing.id && desk.opened.note) || [verdict.status, desk.isKept ? "" : wordsOf("edit-not-kept")].join(" ").trim();
    if (part(".status").textContent !== status) part(".status").textContent = status;
    part(".status").classList.toggle("at-fault", Boolean(this.note) || !desk.isKept || !(verdict.graph || isEmpty));
    part("[data-do=undo]").ariaDisabled = !desk.earlier.length;
    part("[data-do=step-through]").ariaDisabled = !verdict.graph;
    part(".first-hint").hidden = !isEmpty;
    part(".how").style.visibility = isEmpty ? "hidden" : "";
    part(".on-map").hidden = !["euclidean", "great-circle"].includes(drawing.rule?.kind);
    part(".rule").textContent = verdict.rule ?? "";
    part("details").open ||= Boolean(verdict.faults?.shortcuts);
    part("details").hidden = !verdict.rule && !drawing.shortcuts && !part("details").open;
    this.showOthers();
    this.showSheet();
  }

  showSheet() {
    const { drawing, verdict } = this.desk;
    const { drag } = this.gestures;
    this.sheet.show(drag?.drawing ?? drawing, { chosen: this.chosen, faults: verdict.faults?.edges, pull: drag?.pull });
  }

  // Not while they stay the same: a button that is replaced loses its click.
  showOthers() {
    const others = keptDrawings().filter((other) => other.id !== this.desk.drawing.id && !isBlank(other));
    const ids = others.map(({ id }) => id).join();
    if (ids === this.others) return;
    this.others = ids;
    const buttons = others.map((other) => {
      const title = other.title || linesIn(other.edges).slice(0, 6).map((words) => words.join(" ")).filter(Boolean).join(", ");
      const button = element("button", other.isFinished ? title : wordsOf("edit-unfinished", { title }));
      button.onclick = () => this.desk.edit(keptDrawings().find(({ id }) => id === other.id) ?? other);
      return button;
    });
    this.part(".others").hidden = !buttons.length;
    this.part(".others div").replaceChildren(...buttons);
  }
}

// The desk outlasts the tab, so that Undo still works after a look at the lesson.
export default function mount({ data, parentElement }) {
  const root = parentElement.querySelector(".doat");
  const place = thePlace();
  const desk = (globalThis.doatDesk ??= new Desk(place));
  const isNew = !root.canvas;
  const canvas = (root.canvas ??= new Canvas(root, desk));
  const follow = () => {
    if (!desk.drawing || !desk.isAddressed(desk.drawing)) canvas.gestures.closeField();
    desk.follow(data);
  };
  desk.onChange = () => canvas.show();
  fitBelowHeader(root);
  place.listen(root, follow);
  follow();
  if (isNew && desk.drawing) desk.ask(); // the language or Predict may have changed
  canvas.show();
}
