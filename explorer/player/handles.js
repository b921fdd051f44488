// Handles on the figure. A handle is a scrubber: each of its stops is a moment worked out before.
// Where there are too many cases for that, it `sends` its value to the server once it rests.
import { clamp } from "./camera.js";
import { svgElement, tenths, update } from "./drawing.js";

const GRIP = 19; // pixels
const REST_MS = 300;
const HANDLE_KEYS = { ArrowRight: 1, ArrowUp: 1, ArrowLeft: -1, ArrowDown: -1, Home: -Infinity, End: Infinity };
const ARROWS = { across: "M22-5l7 5-7 5zM-22-5l-7 5 7 5z", upright: "M-5 22l5 7 5-7zM-5-22l5-7 5 7z" };

export class Handles {
  // `listener` has onMoment(moment), onValues(values) for handles that send theirs, and perhaps onRelease().
  constructor(svg, drawing, listener) {
    drawing.onPaint = () => this.paint();
    Object.assign(this, { svg, drawing, listener, handles: [], elements: [], held: null });
    this.track = svgElement("path", { class: "track" });
    this.preview = svgElement("text", { class: "preview", "aria-hidden": true });
    svg.append(this.track, this.preview);
  }

  // Labels keep clear of the grips.
  set(handles) {
    this.handles = handles;
    this.drawing.reserved = handles.map(({ slot, stops, at }) => ({ slot, x: stops[at][0], y: stops[at][1], radius: GRIP }));
  }

  stopsOf({ slot, stops }) {
    return stops.map(([x, y]) => this.drawing.cameras[slot].see(x, y));
  }

  paint() {
    while (this.elements.length > this.handles.length) this.elements.pop().remove();
    this.preview.textContent = "";
    const ticks = this.handles.flatMap((handle, k) => {
      const points = this.stopsOf(handle);
      const [upright, across] = [0, 1].map((axis) => points.every((point) => point[axis] === points[0][axis]));
      const at = this.held?.k === k ? this.held.at : points[handle.at];
      const element = (this.elements[k] ??= this.make(k));
      update(element, {
        transform: `translate(${at.map(tenths)}) scale(${this.drawing.unit})`,
        "aria-label": handle.label,
        "aria-orientation": upright ? "vertical" : "horizontal",
        "aria-valuemax": points.length - 1,
        "aria-valuenow": handle.at,
        "aria-valuetext": handle.stops[handle.at][3],
      });
      update(element.lastChild, { d: (upright ? "" : ARROWS.across) + (across ? "" : ARROWS.upright) });
      if (handle.moved) {
        update(this.preview, { x: at[0] + 26 * this.drawing.unit, y: at[1] + 6 }).textContent = handle.stops[handle.at][3];
      }
      return upright && points.length > 2 && (!handle.sends || handle.moved || this.handles.length === 1) ? points.map((point) => `M${point.map(tenths)}h0`) : [];
    });
    update(this.track, { d: ticks.join("") });
  }

  make(k) {
    const element = svgElement("g", { class: "handle", role: "slider", tabindex: 0, "aria-valuemin": 0 });
    element.append(svgElement("circle", { class: "reach", r: 30 }), svgElement("circle", { class: "grip", r: GRIP }), svgElement("path", { class: "arrows" }));
    element.addEventListener("keydown", (event) => {
      if (!(event.key in HANDLE_KEYS)) return;
      event.preventDefault();
      event.stopPropagation();
      const { at, stops } = this.handles[k];
      this.choose(k, clamp(at + HANDLE_KEYS[event.key], 0, stops.length - 1));
    });
    element.addEventListener("pointerdown", (event) => {
      event.preventDefault(); // or WebKit selects the whole figure
      const nearest = this.nearestTo(event);
      this.elements[nearest].setPointerCapture(event.pointerId);
      this.elements[nearest].focus({ preventScroll: true, focusVisible: false });
      this.drag(nearest, event);
    });
    element.addEventListener("pointermove", (event) => this.held?.k === k && this.drag(k, event));
    element.addEventListener("lostpointercapture", () => {
      if (this.held?.k !== k) return;
      this.held = null;
      this.paint();
      this.send();
      this.listener.onRelease?.();
    });
    // Some browsers ignore touch-action on SVG elements, and would scroll the page instead.
    element.addEventListener("touchmove", (event) => event.preventDefault(), { passive: false });
    this.svg.append(element);
    return element;
  }

  // On a phone the handles overlap, and the one on top need not be the one that is meant.
  nearestTo({ clientX, clientY }) {
    const { left, top } = this.svg.getBoundingClientRect();
    const distances = this.handles.map((handle) => {
      const [x, y] = this.stopsOf(handle)[handle.at];
      return Math.hypot(left + x - clientX, top + y - clientY);
    });
    return distances.indexOf(Math.min(...distances));
  }

  // The grip stays under the pointer, within the span of its stops, and the nearest stop is shown.
  drag(k, { clientX, clientY }) {
    const { left, top } = this.svg.getBoundingClientRect();
    const points = this.stopsOf(this.handles[k]);
    const at = [clientX - left, clientY - top].map((value, axis) => {
      const values = points.map((point) => point[axis]);
      return clamp(value, Math.min(...values), Math.max(...values));
    });
    this.held = { k, at };
    const distances = points.map(([x, y]) => Math.hypot(x - at[0], y - at[1]));
    this.choose(k, distances.indexOf(Math.min(...distances)));
  }

  choose(k, stop) {
    this.svg.setAttribute("data-touched", "");
    const handle = this.handles[k];
    if (stop !== handle.at && !handle.sends) return this.listener.onMoment(handle.stops[stop][2]);
    if (stop !== handle.at) Object.assign(handle, { at: stop, moved: true });
    this.paint();
    clearTimeout(this.resting);
    if (!this.held) this.resting = setTimeout(() => this.send(), REST_MS);
  }

  send() {
    if (this.handles.some(({ moved }) => moved)) this.listener.onValues(this.handles.map(({ stops, at }) => stops[at][2]));
  }
}
