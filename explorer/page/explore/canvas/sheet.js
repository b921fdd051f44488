// Shows a drawing. Points are [x, y] in pixels, and the view takes a vertex's `at` to its point.
import { wordsOf } from "../../../player/words.js";
import { linesIn } from "./drawing.js";

const MARGIN = 24;
const MOST_EDGES = 600;
const TURNS = [50, -40, 5, -85, 95, -130, 140, 27, -18, 72, -62, 118, -108]; // degrees; the first makes a ring of seven
const ARROWS = "M-8 0H8M0-8V8M-5-3-8 0-5 3M5-3 8 0 5 3M-3-5 0-8 3-5M-3 5 0 8 3 5";

export const distance = ([x, y], [a, b]) => Math.hypot(x - a, y - b);

function distanceToEdge(point, [x, y], [a, b]) {
  const along = ((point[0] - x) * (a - x) + (point[1] - y) * (b - y)) / ((a - x) ** 2 + (b - y) ** 2 || 1);
  const share = Math.min(Math.max(along, 0), 1);
  return distance(point, [x + share * (a - x), y + share * (b - y)]);
}

function shape(tag, attributes, ...children) {
  const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...children);
  return made;
}

const fitsInside = (name) => [...name].length <= 2;
const cut = (text) => ([...text].length > 18 ? `${[...text].slice(0, 17).join("")}…` : text);

export class Sheet {
  constructor(svg) {
    Object.assign(this, { svg, view: null, points: new Map(), labels: new Map() });
  }

  get size() {
    return [this.svg.clientWidth, this.svg.clientHeight];
  }

  pointOf([x, y]) {
    const { left, top, scale, squeeze } = this.view;
    return [(x - left) * scale * squeeze, (top - y) * scale];
  }

  // With no more digits than a pixel is worth, which keeps links short.
  placeOf([x, y]) {
    const { left, top, scale, squeeze } = this.view;
    const digits = Math.min(Math.max(Math.ceil(Math.log10(scale)), 0), 100);
    return [left + x / scale / squeeze, top - y / scale].map((value) => Number(value.toFixed(digits)));
  }

  within(point, margin = MARGIN) {
    return point.map((value, axis) => Math.min(Math.max(value, margin), this.size[axis] - margin));
  }

  // The view changes only if a vertex would be out of sight.
  bringIntoView({ vertices, coordinates }) {
    const isSeen = ({ at }) => distance(this.pointOf(at), this.within(this.pointOf(at), 8)) === 0;
    if (this.view && vertices.every(isSeen)) return;
    const [xs, ys] = [0, 1].map((axis) => (vertices.length ? vertices.map(({ at }) => at[axis]) : [0]));
    const [x, y] = [xs, ys].map((values) => (Math.min(...values) + Math.max(...values)) / 2);
    const [across, down] = [xs, ys].map((values) => Math.max(...values) - Math.min(...values));
    const squeeze = coordinates === "geographic" ? Math.max(0.2, Math.cos((y * Math.PI) / 180)) : 1;
    const [width, height] = this.size;
    const scale = 0.8 / Math.max((across * squeeze) / width, down / height);
    this.view = { left: x, top: y, scale: Number.isFinite(scale) ? scale : 1, squeeze };
    this.shift([width / 2, height / 2]);
  }

  shift([x, y]) {
    const { left, top, scale, squeeze } = this.view;
    this.view = { ...this.view, left: left - x / scale / squeeze, top: top + y / scale };
  }

  zoom(point, factor) {
    this.shift(point.map((value) => -value));
    this.view = { ...this.view, scale: this.view.scale * factor };
    this.shift(point);
  }

  vertexNear(point, reach) {
    const [nearest] = [...this.points].sort(([, a], [, b]) => distance(a, point) - distance(b, point));
    return nearest && distance(nearest[1], point) <= this.radius + reach ? nearest[0] : null;
  }

  // For a vertex that was typed: a step on from its neighbour, where there is room.
  spotFor(name, vertices, lines) {
    const [width, height] = this.size;
    if (!vertices.length) return this.placeOf([0.3 * width, 0.5 * height]);
    const points = new Map(vertices.map((vertex) => [vertex.name, this.pointOf(vertex.at)]));
    const neighbour = (of) => lines.map(([u, v]) => (u === of ? v : v === of && u)).find((other) => other !== of && points.has(other));
    const anchor = neighbour(name) ?? vertices.at(-1).name;
    const [x, y] = points.get(anchor);
    const [a, b] = points.get(neighbour(anchor)) ?? [x, y + 1];
    const step = Math.min(width, height) / (vertices.length < 30 ? 4 : 12);
    const edges = lines.slice(0, MOST_EDGES).map(([u, v]) => [points.get(u), points.get(v)]).filter(([u, v]) => u && v);
    const spots = TURNS.map((turn) => {
      const angle = Math.atan2(y - b, x - a) + (turn * Math.PI) / 180;
      const spot = [x + step * Math.cos(angle), y + step * Math.sin(angle)];
      const room = Math.min(0.6 * step, ...[...points.values()].map((point) => distance(point, spot)), ...edges.map((ends) => distanceToEdge(spot, ...ends)));
      return { spot, worth: room - Math.min(distance(spot, this.within(spot)), 0.3 * step) };
    });
    return this.placeOf(spots.reduce((best, each) => (each.worth > best.worth ? each : best)).spot);
  }

  // `faults` are lines of the list. `pull` is an edge that is being drawn: { from, to, target }.
  show(drawing, { chosen = null, faults = [], pull = null }) {
    const focused = this.svg.getRootNode().activeElement?.dataset.key;
    const [width, height] = this.size;
    this.points = new Map(drawing.vertices.map(({ name, at }) => [name, this.pointOf(at)]));
    const size = Math.min(Math.max(Math.sqrt((width * height) / Math.max(this.points.size, 8)) / 7, 7), 19);
    const areNamesLong = drawing.vertices.filter(({ name }) => !fitsInside(name)).length > 0.8 * Math.max(this.points.size, 10);
    this.radius = areNamesLong ? Math.min(size, 8) : size;
    this.letter = Math.max(areNamesLong ? 0.75 * size : size, 10);
    this.labels.clear();
    const lines = [...linesIn(drawing.edges).entries()].filter(([, [u, v]]) => u !== v && this.points.has(u) && this.points.has(v));
    const marks = [
      ...lines.slice(0, MOST_EDGES).map(([line, words]) => this.edge(line, words, faults.includes(line))),
      ...(pull ? [shape("path", { class: "pull", d: `M${pull.from}L${pull.to}` })] : []),
      ...drawing.vertices.map(({ name }) => this.vertex(name, name === pull?.target)),
    ];
    for (const mark of marks) mark.classList.toggle("chosen", mark.dataset.key === chosen);
    this.svg.style.fontSize = `${this.letter}px`;
    this.svg.replaceChildren(...marks);
    if (focused) this.focus(focused);
  }

  focus(key) {
    ([...this.svg.children].find((mark) => mark.dataset.key === key) ?? this.svg).focus({ preventScroll: true });
  }

  // Straight, unless that would run through another vertex.
  edge(line, [u, v, ...rest], isAtFault) {
    const [start, end] = [this.points.get(u), this.points.get(v)];
    const span = distance(start, end) || 1;
    const isBlocked = span > 6 * this.radius && [...this.points.values()].some((point) => point !== start && point !== end && distanceToEdge(point, start, end) < 0.8 * this.radius);
    const side = end[0] >= start[0] ? 1 : -1;
    const normal = [(side * (end[1] - start[1])) / span, (side * (start[0] - end[0])) / span];
    const aside = (by) => [0, 1].map((axis) => (start[axis] + end[axis]) / 2 + by * normal[axis]);
    const bend = isBlocked ? 2 * this.radius + span / 12 : 0;
    const d = `M${start}Q${aside(2 * bend)} ${end}`;
    const length = rest.join(" ") || "?";
    const text = cut(/^\d+\.\d{5,}$/.test(length) ? String(Number(length < 1000 ? Number(length).toPrecision(4) : Math.round(length))) : length);
    const [x, y] = this.within(aside(bend + this.letter * (0.75 + 0.25 * (text.length - 1) * Math.abs(normal[0]))), 10);
    const key = `edge ${line}`;
    this.labels.set(key, [x, y]);
    const label = wordsOf("edit-edge", { first: u, second: v, length });
    const about = { class: isAtFault ? "edge at-fault" : "edge", "data-key": key, "data-line": line, tabindex: 0, role: "button", "aria-label": label };
    const hasRoom = span > 2 * this.radius + (this.letter * text.length) / 2 || isAtFault;
    return shape("g", about, shape("path", { class: "reach", d }), shape("path", { d }), shape("circle", { class: "reach", cx: x, cy: y, r: this.letter }), shape("text", { x, y }, hasRoom ? text : ""));
  }

  vertex(name, isTarget) {
    const { radius } = this;
    const [x, y] = this.points.get(name);
    const key = `vertex ${name}`;
    this.labels.set(key, [x, y + (y + 3 * radius + 20 < this.size[1] ? radius + 22 : -radius - 44)]);
    const away = 0.7 * (radius + 11);
    const grip = shape("g", { class: "grip", transform: `translate(${x < 50 ? away : -away} ${y < 50 ? away : -away})` }, shape("circle", { r: 13 }), shape("path", { d: ARROWS }), shape("title", {}, wordsOf("edit-move")));
    const text = shape("text", fitsInside(name) ? {} : { class: "below", y: radius, dy: "0.7em" }, cut(name));
    const about = { class: isTarget ? "vertex aimed-at" : "vertex", "data-key": key, "data-vertex": name, transform: `translate(${x} ${y})`, tabindex: 0, role: "button" };
    return shape("g", { ...about, "aria-label": wordsOf("edit-vertex", { name }) }, shape("circle", { class: "disc", r: radius }), text, grip);
  }
}
