// The picture: one SVG element for each outline and label, restyled by class, with zoom and pan.

const MAX_ZOOM = 8;

function svgElement(tag, attributes, text) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  if (text !== undefined) element.textContent = text;
  return element;
}

class Drawing {
  constructor(svg, onPick) {
    this.svg = svg;
    this.onPick = onPick;
    svg.addEventListener("pointermove", (event) => {
      if (!event.buttons || this.zoom === 1) return;
      const scale = svg.getScreenCTM().a;
      this.look(this.zoom, this.x - event.movementX / scale, this.y - event.movementY / scale);
    });
    svg.addEventListener("dblclick", (event) => this.zoomAt(event, 2));
    svg.addEventListener("wheel", (event) => {
      if (!event.ctrlKey) return; // a pinch comes as Ctrl and wheel; the wheel alone scrolls the page
      event.preventDefault();
      this.zoomAt(event, 2 ** (-event.deltaY / 200));
    }, { passive: false });
  }

  load(scene, view) {
    const { outlines, labels, lineScale } = scene.views[view];
    Object.assign(this, { lineScale, width: scene.width, height: scene.height });
    this.shown = new Uint8Array(scene.marks);
    this.elements = Array.from(this.shown, () => []);
    const children = [];
    const add = (mark, element) => {
      element.setAttribute("class", "s0");
      this.elements[mark].push(element);
      children.push(element);
      return element;
    };
    for (const [mark, d] of outlines) {
      let target = add(mark, svgElement("path", { d }));
      if (mark in scene.picks) {
        target = svgElement("path", { d, class: d.endsWith("z") ? "pick vertex" : "pick" });
        target.addEventListener("click", () => this.onPick(scene.picks[mark]));
        children.push(target);
      }
      if (mark in scene.tooltips) target.append(svgElement("title", {}, scene.tooltips[mark]));
    }
    this.labels = labels.map(([mark, x, y, text, size, leastZoom]) => (
      { element: add(mark, svgElement("text", { x, y }, text)), size, leastZoom }
    ));
    this.svg.replaceChildren(...children);
    this.zoom = 0;
    this.look(1, 0, 0);
  }

  show(states) {
    states.forEach((state, mark) => {
      if (state === this.shown[mark]) return;
      this.shown[mark] = state;
      for (const element of this.elements[mark]) element.setAttribute("class", `s${state}`);
    });
  }

  // Magnify `zoom` times about the centre (x, y), staying inside the picture.
  look(zoom, x, y) {
    const clamp = (value, low, high) => Math.min(Math.max(value, low), high);
    zoom = clamp(zoom, 1, MAX_ZOOM);
    const [width, height] = [this.width / zoom, this.height / zoom];
    this.x = clamp(x, width / 2, this.width - width / 2);
    this.y = clamp(y, height / 2, this.height - height / 2);
    this.svg.setAttribute("viewBox", [this.x - width / 2, this.y - height / 2, width, height].join(" "));
    if (zoom === this.zoom) return;
    this.zoom = zoom;
    const shrink = zoom ** 0.7; // lines and letters grow more slowly than the picture
    this.svg.style.setProperty("--pen", `${this.lineScale / shrink}px`);
    this.svg.toggleAttribute("data-zoomed", zoom > 1);
    for (const { element, size, leastZoom } of this.labels) {
      element.setAttribute("font-size", size / Math.max(leastZoom, shrink));
      element.setAttribute("visibility", zoom >= leastZoom ? "visible" : "hidden");
    }
  }

  zoomBy(factor) {
    this.look(this.zoom * factor, this.x, this.y);
  }

  zoomAt(event, factor) {
    const at = new DOMPoint(event.clientX, event.clientY).matrixTransform(this.svg.getScreenCTM().inverse());
    const zoom = Math.min(this.zoom * factor, MAX_ZOOM);
    const kept = this.zoom / zoom;
    this.look(zoom, at.x + (this.x - at.x) * kept, at.y + (this.y - at.y) * kept);
  }

  pan(right, down) {
    this.look(this.zoom, this.x + (right * 120) / this.zoom, this.y + (down * 120) / this.zoom);
  }
}

const LEGEND_SHAPES = {
  dot: "M7 8a6 6 0 1 0 12 0a6 6 0 1 0-12 0z",
  line: "M1 8H25",
  arrow: "M1 8H24M18 4 24 8 18 12",
  band: "M1 2H25V14H1z",
};

function legendSample(shape, state) {
  const svg = svgElement("svg", { viewBox: "0 0 26 16", "aria-hidden": "true" });
  svg.append(svgElement("path", { d: LEGEND_SHAPES[shape], class: `s${state}` }));
  return svg;
}
