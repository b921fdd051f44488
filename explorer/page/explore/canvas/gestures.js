// What the pointer and the keys do on the sheet, and the field in which a name or a length is typed.
import { wordsOf } from "../../../player/words.js";
import { addEdge, addVertex, lineJoining, linesIn, moveVertex, removeEdge, removeVertex, renameVertex, setLength, unusedName, vertexNamed } from "./drawing.js";
import { distance } from "./sheet.js";

const CLICK_PIXELS = 8;
const PIXELS_PER_UNIT = 40; // until there are lengths to go by
const CROWD = 25; // vertices, from which on the wheel zooms
const ARROW_STEPS = { ArrowLeft: [-12, 0], ArrowRight: [12, 0], ArrowUp: [0, -12], ArrowDown: [0, 12] };

const vertexSubject = (name) => ({ key: `vertex ${name}`, vertex: name });
const edgeSubject = (line) => ({ key: `edge ${line}`, line });

function subjectOf(target) {
  const { vertex, line } = target.closest("[data-key]")?.dataset ?? {};
  return vertex === undefined ? line && edgeSubject(Number(line)) : vertexSubject(vertex);
}

export class Gestures {
  constructor(canvas) {
    const { sheet, root } = canvas;
    const [box, field] = [root.querySelector(".in-place"), root.querySelector(".in-place input")];
    Object.assign(this, { canvas, sheet, box, field, drag: null, typing: null });
    const listen = (target, listeners) => Object.entries(listeners).forEach(([type, listener]) => target.addEventListener(type, listener, { passive: false }));
    const keepFocus = (event) => event.cancelable && event.preventDefault();
    listen(sheet.svg, {
      pointerdown: (event) => this.press(event),
      pointermove: (event) => this.move(event),
      pointerup: (event) => this.release(event),
      pointercancel: () => this.cancel(),
      keydown: (event) => this.key(event),
      wheel: (event) => this.zoom(event),
      mousedown: keepFocus,
      touchend: keepFocus,
    });
    listen(box, { focusout: (event) => box.contains(event.relatedTarget) || this.closeField(), keydown: (event) => this.keyInField(event), input: () => this.type() });
    listen(box.querySelector("button"), { mousedown: keepFocus, click: () => this.remove(this.typing) });
  }

  get drawing() {
    return this.canvas.desk.drawing;
  }

  pointAt({ clientX, clientY }) {
    const { left, top } = this.sheet.svg.getBoundingClientRect();
    return [clientX - left, clientY - top];
  }

  press(event) {
    if (event.button || !event.isPrimary || !this.drawing) return;
    const { sheet, typing: wasTyping } = this;
    const [start, reach] = [this.pointAt(event), event.pointerType === "touch" ? 10 : 3];
    const isGrip = Boolean(event.target.closest(".grip"));
    const near = isGrip ? null : sheet.vertexNear(start, reach);
    const subject = near === null ? subjectOf(event.target) : vertexSubject(near);
    this.closeField();
    sheet.svg.setPointerCapture(event.pointerId);
    this.drag = { start, reach, subject, wasTyping, moves: isGrip || event.shiftKey, origin: sheet.points.get(subject?.vertex) };
    sheet.focus(subject?.key);
  }

  move(event) {
    const { drag, sheet } = this;
    if (!drag || !event.isPrimary) return;
    const point = this.pointAt(event);
    drag.hasLeft ||= distance(point, drag.start) > CLICK_PIXELS;
    if (!drag.hasLeft) return;
    if (drag.moves && drag.origin) {
      const moved = point.map((value, axis) => drag.origin[axis] + value - drag.start[axis]);
      drag.drawing = moveVertex(this.drawing, drag.subject.vertex, sheet.placeOf(sheet.within(moved)));
    } else if (drag.origin || !drag.subject) {
      const target = sheet.vertexNear(point, drag.reach + 8);
      drag.pull = { from: drag.origin ?? sheet.within(drag.start), to: sheet.points.get(target) ?? sheet.within(point), target };
    }
    this.canvas.showSheet();
  }

  release(event) {
    const { drag, canvas } = this;
    if (!drag || !event.isPrimary) return;
    this.drag = null;
    const isEdge = drag.pull && distance(drag.pull.from, drag.pull.to) > 2 * this.sheet.radius;
    if (drag.drawing) canvas.edit(drag.drawing, { chosen: drag.subject.key });
    else if (isEdge || (drag.origin && drag.pull && ![null, drag.subject.vertex].includes(drag.pull.target))) this.join(drag.subject?.vertex ?? null, drag.pull);
    else if (drag.subject) this.openField(drag.subject);
    else if (drag.wasTyping) canvas.choose(null); // the click was to leave the field
    else this.addAt(drag.start);
  }

  cancel() {
    this.drag = null;
    this.canvas.showSheet();
  }

  addAt(point) {
    const name = unusedName(this.drawing);
    const { key } = vertexSubject(name);
    this.canvas.edit(addVertex(this.drawing, name, this.sheet.placeOf(this.sheet.within(point))), { chosen: key });
    this.sheet.focus(key);
  }

  // An end in empty space is a new vertex.
  join(source, { from, to, target }) {
    let { drawing } = this;
    const [u, v] = [[source, from], [target, to]].map(([known, point]) => {
      const name = known ?? unusedName(drawing);
      if (known === null) drawing = addVertex(drawing, name, this.sheet.placeOf(point));
      return name;
    });
    const isNew = lineJoining(drawing, u, v) < 0;
    if (isNew) this.canvas.edit(addEdge(drawing, u, v, this.likelyLength(distance(from, to))));
    this.openField(edgeSubject(lineJoining(this.drawing, u, v)), { isNew });
  }

  // To the scale of the edges so far.
  likelyLength(pixels) {
    const { points } = this.sheet;
    const scales = linesIn(this.drawing.edges).map(([u, v, length]) => points.has(u) && points.has(v) && length / distance(points.get(u), points.get(v)));
    const known = scales.filter((scale) => scale > 0 && scale < Infinity).sort((a, b) => a - b);
    const length = pixels * (known[known.length >> 1] ?? 1 / PIXELS_PER_UNIT);
    return String(length > 0.5 ? Math.round(length) : Number(length.toPrecision(1)));
  }

  zoom(event) {
    if (this.sheet.points.size < CROWD) return;
    event.preventDefault();
    this.closeField();
    this.sheet.zoom(this.pointAt(event), Math.exp(-Math.min(Math.max(event.deltaY, -100), 100) / 500));
    this.canvas.showSheet();
  }

  key(event) {
    const { key, target, ctrlKey, metaKey, altKey } = event;
    const { sheet } = this;
    const subject = subjectOf(target);
    if (key === "Escape") this.cancel();
    if (!subject || ctrlKey || metaKey || altKey) return;
    if (key === "Delete" || key === "Backspace") this.remove(subject);
    else if (key === "Enter" || key === " ") this.openField(subject);
    else if (key.length === 1) this.openField(subject, { typed: key });
    else if (ARROW_STEPS[key] && subject.vertex) {
      const point = sheet.points.get(subject.vertex).map((value, axis) => value + ARROW_STEPS[key][axis]);
      this.canvas.edit(moveVertex(this.drawing, subject.vertex, sheet.placeOf(sheet.within(point))), { run: subject.key });
    } else return;
    event.preventDefault();
  }

  remove({ vertex, line }) {
    this.closeField();
    this.sheet.focus(null);
    this.canvas.edit(vertex ? removeVertex(this.drawing, vertex) : removeEdge(this.drawing, line));
  }

  // A new edge has no button to remove it, which might lie where the next drag begins.
  openField(subject, { typed, isNew = false } = {}) {
    const { box, field, sheet } = this;
    const value = subject.vertex ?? linesIn(this.drawing.edges)[subject.line].slice(2).join(" ");
    this.canvas.choose(subject.key);
    const [x, y] = sheet.labels.get(subject.key) ?? [0, 0];
    this.typing = { ...subject, value, before: this.drawing };
    box.querySelector("button").hidden = isNew;
    Object.assign(field, { value: typed ?? value, inputMode: subject.vertex ? "text" : "decimal", ariaLabel: subject.vertex ? wordsOf("edit-name") : wordsOf("edit-length") });
    field.style.width = `${Math.min(Math.max(value.length + 2, subject.vertex ? 8 : 5), 22)}ch`;
    box.hidden = false;
    const corner = [x - field.offsetWidth / 2, y - box.offsetHeight / 2];
    const [left, top] = corner.map((value, axis) => Math.min(Math.max(value, 0), sheet.size[axis] - [box.offsetWidth, box.offsetHeight][axis]));
    Object.assign(box.style, { left: `${left}px`, top: `${top}px` });
    field.focus({ preventScroll: true });
    if (typed) this.type();
    else field.select();
  }

  // Each letter counts at once, so it does not matter how the field is left.
  type() {
    const { typing, canvas } = this;
    const { vertices, edges, shortcuts } = typing.before;
    const before = { ...this.drawing, vertices, edges, shortcuts };
    const [typed, old] = [this.field.value.trim(), typing.value];
    let [drawing, note] = [before, ""];
    if (!typing.vertex) drawing = setLength(before, typing.line, typed);
    else if (!typed) note = wordsOf("edit-no-name", { old });
    else if (!vertexNamed(before, typed)) drawing = renameVertex(before, old, typed);
    else if (typed !== old) note = wordsOf("edit-name-taken", { name: typed, old });
    if (typing.vertex) Object.assign(typing, vertexSubject(drawing === before ? old : typed));
    canvas.edit(drawing, { chosen: typing.key, run: typing, note });
  }

  keyInField(event) {
    if (event.isComposing || !(event.key === "Escape" || (event.key === "Enter" && event.target === this.field))) return;
    const { typing, canvas } = this;
    const isTakenBack = event.key === "Escape" && canvas.desk.run === typing;
    if (isTakenBack) canvas.undo();
    this.closeField();
    this.sheet.focus(isTakenBack && typing.vertex ? vertexSubject(typing.value).key : typing.key);
    event.preventDefault();
  }

  closeField() {
    this.typing = null;
    this.box.hidden = true;
  }
}
