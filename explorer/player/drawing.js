// The picture: an SVG element for each outline, dot and label that a shot shows.
import { BACKDROPS, BOLD, CURRENT } from "generated";
import { Camera, clamp, splitFigure } from "./camera.js";
import { LabelPlacer, Ruler, polylines } from "./labels.js";

const MAX_ZOOM = 32;
const LEAST_ROOM = 24; // pixels between labels of one kind
const MOST_ANIMATED = 40; // vertices. In a busier scene, only the camera and the cursor glide
const GLIDE = { duration: 260, easing: "ease-out" };

export function svgElement(tag, attributes = {}, text = undefined) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  if (text !== undefined) element.textContent = text;
  return element;
}

export function update(element, attributes) {
  const known = (element.known ??= {}); // far quicker than asking the element
  for (const name in attributes) {
    if (known[name] !== attributes[name]) element.setAttribute(name, (known[name] = attributes[name]));
  }
  return element;
}

// Elements that stay are not touched, so that only what is new fades in.
function setChildren(parent, wanted) {
  const kept = new Set(wanted);
  for (const child of [...parent.children]) if (!kept.has(child)) child.remove();
  let next = parent.firstChild;
  for (const child of wanted) {
    if (child === next) next = next.nextSibling;
    else parent.insertBefore(child, next);
  }
}

function glide(element, keyframes) {
  if (!matchMedia("(prefers-reduced-motion: reduce)").matches) element?.animate(keyframes, GLIDE);
}

export const tenths = (value) => Math.round(value * 10) / 10;
const placedAt = (x, y) => `translate:${tenths(x)}px ${tenths(y)}px`;

export class Drawing {
  // `listener` has onPoint(mark), and may have onPick(values). Labels keep clear of the discs in
  // `reserved`, and a `fixed` drawing does not zoom.
  constructor(svg, listener) {
    Object.assign(this, { svg, listener, look: null, view: 0, reserved: [], fixed: false, spots: new Map() });
    this.slots = [0, 1].map(() => Object.fromEntries(
      [["clip", "svg"], ["dots", "g"], ["namedDots", "g"], ["leaders", "path"], ["labels", "g"]].map(([name, tag]) => [name, svgElement(tag, { class: name })]),
    ));
    this.locator = svgElement("path", { class: "locator" });
    this.cursor = svgElement("circle", { class: "cursor", r: 17 });
    svg.append(...this.slots.flatMap(Object.values), this.locator, this.cursor);

    const markAt = ({ target }) => target.dataset.mark && Number(target.dataset.mark);
    svg.addEventListener("pointerover", (event) => listener.onPoint(markAt(event)));
    svg.addEventListener("pointerleave", () => listener.onPoint());
    svg.addEventListener("click", (event) => {
      if (event.detail < 2 && markAt(event) in this.scene.picks) listener.onPick(this.scene.picks[markAt(event)]);
    });
    svg.addEventListener("pointermove", ({ buttons, movementX, movementY }) => {
      if (buttons) this.pan(-movementX / this.width, -movementY / this.height);
    });
    svg.addEventListener("dblclick", (event) => this.zoomBy(2, event));
    svg.addEventListener("wheel", (event) => {
      if (!event.ctrlKey || this.fixed) return; // a pinch comes as Ctrl and wheel; the wheel alone scrolls the page
      event.preventDefault();
      this.zoomBy(2 ** (-event.deltaY / 200), event);
    }, { passive: false });
    const { parentElement: room } = svg;
    new ResizeObserver(() => (room.clientWidth === this.width && room.clientHeight === this.height) || this.resize()).observe(room);
  }

  load(scene) {
    Object.assign(this, { scene, shown: null, look: null, groups: new Map(), current: null });
    const dots = new Set(scene.parts.filter((part) => part.panel === scene.views[0].panel).flatMap((part) => part.dots));
    this.svg.toggleAttribute("data-busy", dots.size > MOST_ANIMATED);
    if (!this.width) this.resize();
  }

  resize() {
    const { clientWidth: width, clientHeight: height } = this.svg.parentElement;
    const { fontFamily, fontSize } = getComputedStyle(this.svg);
    Object.assign(this, { width, height, ruler: new Ruler(fontFamily), unit: parseFloat(fontSize) / 15 || 1 });
    this.svg.style.setProperty("--pen", `${this.unit}px`);
    if (this.shown) this.paint();
  }

  // `named` is the set of marks whose labels must appear.
  show(shot, states, named) {
    this.shown = { shot, states, named };
    this.paint();
    // Measuring a label may be what first asks for its font.
    if (document.fonts.status === "loading") document.fonts.ready.then(() => this.resize());
  }

  paint() {
    if (!this.width) return;
    this.stopGliding?.();
    this.spots = new Map(); // of each dot and label in view
    const { scene, shown: { shot } } = this;
    const view = scene.views[this.view % scene.views.length];
    const parts = shot.parts.map((number) => scene.parts[number]);
    const graph = parts.filter((part) => part.panel === view.panel);
    const plot = parts.filter((part) => scene.panels[part.panel].is_plot);
    const [share, share_alone] = [view.share, view.share_alone].map((usual) => Math.max(usual, ...graph.map((part) => part.share)));
    const boxes = splitFigure({ ...view, share, share_alone }, this.width, this.height, plot.length > 0);
    this.cameras = [graph, plot].map((some, slot) => {
      const width = Math.max(...some.map((part) => part.width));
      const camera = some.length && new Camera(scene.panels[some[0].panel], boxes[slot], width, shot.focus, this.look, this.unit);
      this.paintPanel(this.slots[slot], some, camera || new Camera(scene.panels[0], boxes[slot], 1, null, null, 1));
      return camera;
    }).filter(Boolean);
    this.svg.toggleAttribute("data-zoomed", this.look?.zoom > 1);
    this.locate(this.cameras.at(-1));
    this.onPaint?.();
    this.afterPaint?.();
  }

  paintPanel(slot, parts, camera) {
    const { states } = this.shown;
    const visible = (kind) => parts.flatMap((part) => part[kind].filter(([mark]) => states[mark]));
    const placer = new LabelPlacer(camera);
    const { left, top, right, bottom } = camera.box;
    const [x, y, width, height] = [left, top, right - left, bottom - top].map(tenths);
    update(slot.clip, { x, y, width, height, viewBox: `${x} ${y} ${width} ${height}` });
    setChildren(slot.clip, parts.length ? [this.paintOutlines(parts[0].panel, visible("outlines"), camera, placer)] : []);
    this.paintDots(slot, visible("dots"), camera, placer);
    for (const disc of this.reserved) {
      if (this.slots[disc.slot] === slot) placer.avoidDot(...camera.see(disc.x, disc.y), disc.radius * this.unit);
    }
    this.paintLabels(slot, visible("labels"), camera, placer);
    const shift = slot.camera?.xScale === camera.xScale && slot.camera.left - camera.left;
    if (shift && !this.look && this.svg.hasAttribute("data-busy")) {
      for (const layer of [slot.clip.firstChild, slot.dots, slot.namedDots, slot.labels]) glide(layer, [{ translate: `${shift}px` }, { translate: 0 }]);
    }
    slot.camera = camera;
  }

  // The element of an outline, dot or label, made when it is first shown.
  elementOf(item, tag, attributes, text) {
    const [mark] = item;
    if (!item.element) {
      item.element = svgElement(tag, { ...attributes, "data-mark": mark }, text);
      if (mark in this.scene.tooltips) item.element.append(svgElement("title", {}, this.scene.tooltips[mark]));
    }
    return update(item.element, { class: `s${this.shown.states[mark]}${mark in this.scene.picks ? " pick" : ""}` });
  }

  paintOutlines(panel, outlines, camera, placer) {
    if (!this.groups.has(panel)) this.groups.set(panel, svgElement("g"));
    const group = this.groups.get(panel);
    const elements = outlines.sort((a, b) => a[1] - b[1]).flatMap((outline) => {
      const [mark, , d] = outline;
      if (!BACKDROPS.includes(this.shown.states[mark])) placer.avoidLines((outline.lines ??= polylines(d)));
      const element = this.elementOf(outline, "path", { d });
      if (!(mark in this.scene.picks)) return element;
      return [element, (outline.target ??= svgElement("path", { d, class: "target", "data-mark": mark }))];
    });
    setChildren(group, elements);
    return update(group, { style: `transform:matrix(${camera.xScale},0,0,${camera.yScale},${camera.left},${camera.top})` });
  }

  paintDots(slot, dots, camera, placer) {
    const { states, named } = this.shown;
    const current = [];
    const layers = [[], []]; // where dots overlap, those that the step is about lie on top
    for (const dot of dots) {
      const [mark, x, y, girth] = dot;
      const [at, r] = [camera.see(x, y), Math.max(camera.radius(girth), named.has(mark) * Math.min(girth[0], 4.5))];
      if (!camera.holds(...at)) continue;
      placer.avoidDot(...at, r + 1);
      this.spots.set(dot, at);
      if (states[mark] === CURRENT) current.push(at);
      layers[Number(named.has(mark))].push(update(this.elementOf(dot, "circle"), { r: tenths(r), style: placedAt(...at) }));
    }
    setChildren(slot.dots, layers[0]);
    setChildren(slot.namedDots, layers[1]);
    if (slot === this.slots[0] && !this.fixed) this.follow(current.sort((a, b) => a[0] - b[0]).at(-1));
  }

  // A ring glides from the vertex that had its turn to the one that has it now.
  follow(current) {
    if (current && this.current && String(current) !== String(this.current)) {
      glide(this.cursor, [this.current, current].map(([x, y]) => ({ translate: `${x}px ${y}px`, opacity: 1 })));
    }
    this.current = current ?? this.current;
  }

  paintLabels(slot, labels, camera, placer) {
    const { states, named } = this.shown;
    const requests = labels.flatMap((label) => {
      const [mark, x, y, text, heading, number, girth, room = Infinity] = label;
      const placing = this.scene.placings[number];
      const at = placing.pinned ? camera.atShare(x, y) : camera.see(x, y);
      if (placing.on_scale) at[0] = Math.max(at[0], camera.box.left);
      const [radius, isNamed] = [camera.radius(girth), named.has(mark) && !placing.spare];
      const disc = !placing.pinned && this.reserved.find((d) => this.slots[d.slot] === slot && Math.hypot(d.x - x, d.y - y) < 0.1);
      const isCrowded = !isNamed && room * camera.xScale < LEAST_ROOM * this.unit;
      const isRoomy = placing.inside && radius >= 9 * this.unit;
      if (!camera.holds(...at) || (isCrowded && !isRoomy)) return [];
      const metrics = this.ruler.measure(text, tenths(placing.size * this.unit), BOLD.includes(states[mark]));
      const inside = isRoomy && metrics.width <= 2 * radius - 2;
      const turn = inside ? -2 : placing.rank && placing.rank + (isNamed ? 0 : 10);
      return isCrowded && !inside ? [] : { label, placing, at, radius: disc ? (disc.radius + 9) * this.unit : radius, heading, metrics, isNamed, inside, turn };
    });
    for (const request of requests.toSorted((a, b) => a.turn - b.turn)) {
      const { at, radius, metrics, heading, placing, isNamed } = request;
      request.inside &&= Boolean((request.spot = placer.claim(...at, metrics)));
      request.spot ??= placer.place(at, radius, metrics, heading, placing, isNamed);
    }
    const placed = requests.filter(({ spot }) => spot);
    for (const { label, spot } of placed) this.spots.set(label, [spot.x, spot.y]);
    setChildren(slot.labels, placed.map(({ label, spot, metrics, inside }) => update(
      this.elementOf(label, "text", {}, label[3]),
      { "font-size": metrics.size, "data-inside": inside, style: placedAt(spot.x, spot.y) },
    )));
    const leaders = placed.filter(({ spot }) => spot.leader).map(({ spot }) => `M${spot.leader.flat().map(tenths)}`);
    update(slot.leaders, { d: leaders.join("") });
  }

  // A bar that tells which part of the whole a close-up shows.
  locate({ zoom, middle, box }) {
    const [left, right] = [-0.5, 0.5].map((side) => box.left + (middle + side / zoom) * (box.right - box.left));
    update(this.locator, { d: zoom > 1 ? `M${tenths(left)} ${this.height - 2}H${tenths(right)}` : "" });
  }

  // `dims` lets all other marks fade.
  light(marks, dims) {
    if (!marks.length && !this.isLit) return;
    this.isLit = marks.length > 0;
    for (const element of this.svg.querySelectorAll("[data-lit]")) element.removeAttribute("data-lit");
    const lit = new Set(marks);
    const elements = lit.size ? [...this.svg.querySelectorAll("[data-mark]")] : [];
    const found = elements.filter((element) => lit.has(Number(element.dataset.mark)));
    for (const element of found) element.setAttribute("data-lit", "");
    this.svg.toggleAttribute("data-dimmed", dims && found.length > 0);
  }

  // Zooming out from the whole picture hands the camera back to the lesson.
  zoomBy(factor, event) {
    if (this.fixed) return;
    const { zoom, middle, box } = this.cameras[0];
    const look = this.look ?? { zoom, x: middle, y: 0.5 };
    const next = clamp(look.zoom * factor, 1, MAX_ZOOM);
    if (event) {
      const { left, top } = this.svg.getBoundingClientRect();
      const lean = 1 / look.zoom - 1 / next;
      look.x += lean * (clamp((event.clientX - left - box.left) / (box.right - box.left), 0, 1) - 0.5);
      look.y += lean * (clamp((event.clientY - top - box.top) / (box.bottom - box.top), 0, 1) - 0.5);
    }
    const isClose = Math.max(...this.cameras.map((camera) => camera.zoom)) > 1;
    this.look = next === 1 && !isClose ? null : { ...look, zoom: next };
    this.paint();
  }

  // By a share of what is in view. Returns false if all is in view.
  pan(right, down) {
    const { look } = this;
    if (!(look?.zoom > 1)) return false;
    const half = 0.5 / look.zoom;
    look.x = clamp(look.x + right / look.zoom, half, 1 - half);
    look.y = clamp(look.y + down / look.zoom, half, 1 - half);
    return this.paint();
  }
}
