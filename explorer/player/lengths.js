// A handle on each length in view, and a ghost of its old value. The handles report what a visitor
// wants, as one change of the address. What follows from it is the solver's business.
import { element } from "./elements.js";
import { wordsOf } from "./words.js";

const CLICK_PIXELS = 4;
const USUAL_PIXELS = 70; // of a drag, for a length as large as the graph's usual one
const REST_MS = 600; // after a key, until the change is made
const STEPS = { ArrowUp: 1, ArrowRight: 1, ArrowDown: -1, ArrowLeft: -1 };
const LARGEST = 1e15;

const tidy = (number) => (Number.isInteger(number) ? number : Number(number.toPrecision(12)));
const brief = (number) => String(number < 100 && !Number.isInteger(number) ? Number(number.toPrecision(3)) : tidy(Math.round(number * 10) / 10));
const place = (part, [x, y]) => (part.style.translate = `${x.toFixed(1)}px ${y.toFixed(1)}px`);

function labelOf({ kind, vertices }, names) {
  if (kind === "pole") return wordsOf("change-pole-handle", { pole: names[vertices[0]] });
  const edge = vertices.map((vertex) => names[vertex]).join("–");
  return kind === "edge" ? wordsOf("change-edge-handle", { edge }) : wordsOf("change-shortcut-handle", { edge });
}

// Lengths move in round steps of about a tenth of the usual edge, and whole ones stay whole.
function scaleOf({ touchables }) {
  const edges = touchables.flat().filter(([, , kind, , , shown]) => kind === "edge" && shown).map((each) => each[5]);
  const usual = edges.sort((a, b) => a - b)[edges.length >> 1] ?? 1;
  const step = 10 ** (Math.floor(Math.log10(usual)) - 1);
  return { usual, step: Number.isInteger(usual) ? Math.max(step, 1) : step };
}

export class Lengths {
  // `listener` has onEnd(change, hasMoved) and onRefusal(words), and perhaps onGrab(next) and onMove(change, next).
  // A change is null if the length is as it was. `next` are those that the hand may ask for next.
  constructor(root, drawing, listener) {
    Object.assign(this, { root, drawing, listener, handles: new Map(), gesture: null });
    // Last, so that Tab reaches the lesson's controls first.
    this.layer = root.appendChild(element("div", "", "lengths"));
    this.ghosts = this.layer.appendChild(Object.assign(element("div"), { ariaHidden: true }));
  }

  // `graph` is the lesson's, and `old` has the former value of some of its lengths.
  show(graph, old) {
    if (!this.gesture) { // asking costs a layout
      const [figure, root] = [this.drawing.svg, this.root].map((part) => part.getBoundingClientRect());
      place(this.layer, [figure.left - root.left, figure.top - root.top]);
    }
    this.graph = graph;
    const inView = this.inView();
    for (const [key, handle] of this.handles) {
      if (inView.has(key) || handle === this.gesture?.handle) continue;
      if (handle.matches(":focus")) this.root.focus({ preventScroll: true });
      handle.remove();
      this.handles.delete(key);
    }
    for (const [key, length] of inView) {
      if (!this.handles.has(key)) this.handles.set(key, this.make());
      const handle = this.handles.get(key);
      if (handle !== this.gesture?.handle || !this.gesture.from) place(handle, length.at);
      if (handle !== this.gesture?.handle) this.describe(handle, length);
    }
    this.ghosts.replaceChildren(...[...inView.values()].flatMap((length) => (length.name in old ? this.ghostOf(length, old[length.name]) : [])));
  }

  // A pole in the second lap is there twice.
  inView() {
    const { scene, shown, cameras, spots } = this.drawing;
    const found = new Map();
    for (const number of shown.shot.parts) {
      const part = scene.parts[number];
      const byMark = new Map(this.graph.touchables[number].map((each) => [each[0], each]));
      if (!byMark.size) continue;
      const isPlot = scene.panels[part.panel].is_plot;
      for (const item of isPlot ? part.dots : part.labels) {
        if (!byMark.has(item[0]) || !spots.has(item)) continue;
        const [, name, kind, vertices, target, value, own, heading, rise] = byMark.get(item[0]);
        let key = `${name} ${isPlot}`;
        while (found.has(key)) key += " again";
        found.set(key, { name, kind, vertices, target, value, own, heading, at: spots.get(item), pixels: rise * cameras.at(-1).yScale });
      }
    }
    return found;
  }

  describe(handle, length) {
    const { kind, target, value, own, heading, pixels } = (handle.length = length);
    Object.assign(handle, { ariaLabel: labelOf(length, this.graph.names), ariaValueMin: tidy(value - own), ariaValueMax: Math.max(2 * value, 10) });
    handle.ariaValueNow = value;
    handle.dataset.kind = pixels ? `${kind} in plot` : kind;
    handle.style.setProperty("--heading", `${heading}rad`);
    if (target.startsWith("l")) delete handle.dataset.length;
    else handle.dataset.length = target.slice(1);
    handle.firstChild.textContent = "";
  }

  ghostOf({ at: [x, y], value, pixels }, old) {
    const ghost = element("s", brief(old), pixels ? "ghost in-plot" : "ghost");
    const at = [x, y + (value - old) * pixels];
    place(ghost, at);
    return at[1] > 0 && at[1] < this.drawing.height ? ghost : [];
  }

  make() {
    const handle = Object.assign(element("div", "", "length"), { role: "slider", tabIndex: 0, ariaOrientation: "vertical" });
    handle.append(element("b"));
    handle.addEventListener("keydown", (event) => this.press(handle, event));
    handle.addEventListener("blur", () => this.gesture?.handle === handle && !this.gesture.from && this.end());
    handle.addEventListener("pointerdown", (event) => this.grab(event));
    handle.addEventListener("pointermove", (event) => this.gesture?.from && this.gesture.handle === handle && this.drag(event));
    handle.addEventListener("lostpointercapture", () => this.gesture?.handle === handle && this.release());
    return this.layer.appendChild(handle);
  }

  begin(handle, from = null) {
    if (this.gesture?.handle !== handle || from) this.end();
    return (this.gesture ??= { handle, from, length: handle.length, value: handle.length.value, ...scaleOf(this.graph) });
  }

  // Where handles overlap, the one on top need not be the one that is meant.
  grab(event) {
    if (event.button) return;
    event.preventDefault();
    const { left, top } = this.layer.getBoundingClientRect();
    const distance = ({ length: { at } }) => Math.hypot(left + at[0] - event.clientX, top + at[1] - event.clientY);
    const [handle] = [...this.handles.values()].sort((a, b) => distance(a) - distance(b));
    this.root.focus({ preventScroll: true }); // the next key is meant for the lesson
    handle.setPointerCapture(event.pointerId);
    this.begin(handle, [event.clientX, event.clientY]);
    handle.toggleAttribute("data-held", true);
    this.listener.onGrab?.(this.around([1, -1, 2, -2, 3, -3, 4, -4]));
  }

  drag({ clientX, clientY }) {
    const { gesture, gesture: { handle, from, length, usual, step } } = this;
    const [dx, dy] = [clientX - from[0], clientY - from[1]];
    gesture.isDrag ||= Math.hypot(dx, dy) > CLICK_PIXELS;
    if (!gesture.isDrag) return;
    const axis = [Math.cos(length.heading), Math.sin(length.heading)];
    const pixels = length.pixels || USUAL_PIXELS / usual;
    // Off a plot, to the right is more too, unless the length grows sideways anyway.
    const sideways = length.pixels || length.kind === "pole" ? 0 : dx;
    const along = Math.max(dx * axis[0] + dy * axis[1] + sideways, -length.own * pixels);
    place(handle, length.pixels ? [length.at[0], length.at[1] - along] : [length.at[0] + dx, length.at[1] + dy]);
    this.move(Math.abs(along) < (step * pixels) / 2 ? length.value : Math.round((length.value + along / pixels) / step) * step);
  }

  release() {
    const { handle, isDrag } = this.gesture;
    this.end();
    if (!isDrag) this.type(handle, "");
  }

  press(handle, event) {
    const isTyping = /^([0-9.]|Enter)$/.test(event.key) && !event.ctrlKey && !event.metaKey;
    if (!isTyping && !(event.key in STEPS) && !["Home", "End"].includes(event.key)) return;
    event.preventDefault();
    event.stopPropagation();
    if (isTyping) return this.type(handle, event.key === "Enter" ? "" : event.key);
    const { value, step } = this.begin(handle);
    this.move({ Home: 0, End: Number(handle.ariaValueMax) }[event.key] ?? (Math.round(value / step) + STEPS[event.key]) * step);
    clearTimeout(this.resting);
    this.resting = setTimeout(() => this.end(), REST_MS);
  }

  move(wanted) {
    const { gesture, gesture: { handle, length } } = this;
    const value = tidy(Math.min(Math.max(wanted, length.value - length.own), LARGEST));
    if (value === gesture.value) return;
    const direction = Math.sign(value - gesture.value);
    gesture.hasMoved = true;
    gesture.value = handle.ariaValueNow = value;
    handle.firstChild.textContent = brief(value);
    this.listener.onMove?.(changeTo(value, length), this.around([1, 2, 3, 4, 5, 6].map((k) => k * direction)));
  }

  around(offsets) {
    const { value, step, length } = this.gesture;
    const values = offsets.map((offset) => tidy((Math.round(value / step) + offset) * step));
    return values.filter((each) => each >= length.value - length.own).map((each) => changeTo(each, length));
  }

  end() {
    const { gesture } = this;
    this.letGo();
    if (gesture) this.listener.onEnd(changeTo(gesture.value, gesture.length), gesture.hasMoved);
  }

  letGo() {
    clearTimeout(this.resting);
    this.gesture?.handle.removeAttribute("data-held");
    this.gesture = null;
  }

  // `typed` is the key that has begun it.
  type(handle, typed) {
    const [{ length }, hadFocus] = [handle, handle.matches(":focus")];
    const before = String(tidy(length.value));
    const field = Object.assign(element("input"), { value: typed || before, ariaLabel: handle.ariaLabel, inputMode: "decimal", enterKeyHint: "done" });
    const close = (isKept) => {
      field.onblur = null;
      const given = field.value.normalize("NFKC").trim();
      const value = /^(\d+[.,]?\d*|[.,]\d+)$/.test(given) && !/^[1-9]\d{0,2},\d{3}$/.test(given) ? Number(given.replace(",", ".")) : NaN;
      const least = tidy(length.value - length.own);
      if (field.matches(":focus")) (hadFocus ? handle : this.root).focus({ preventScroll: true });
      field.remove();
      if (!isKept || given === before) return;
      if (value >= least && value <= LARGEST) this.listener.onEnd(changeTo(value, length));
      else this.listener.onRefusal(wordsOf("change-not-a-length", { given: given.slice(0, 30), least }));
    };
    field.onblur = () => close(true);
    field.addEventListener("keydown", ({ key }) => ["Enter", "Escape"].includes(key) && close(key === "Enter"));
    place(this.layer.appendChild(field), length.at);
    field.focus({ preventScroll: true });
    if (!typed) field.select();
  }
}

function changeTo(value, { value: before, own, target }) {
  return value === before ? null : `${target}_${tidy(Math.max(0, own === before ? value : own + value - before))}`;
}
