// Finds each label a place where it touches no other. drawing/labels.py does the same for exports.
import { clamp } from "./camera.js";

const TURNS = [0, 180, 45, -45, 90, -90, 135, -135].map((turn) => (turn * Math.PI) / 180);
const MOST_RINGS = 12;
const CELL = 2; // pixels
const [LINE, SOLID] = [1, 2];

// Clear of everything; then across a line, if it matters; then anywhere, if it is named.
function* attempts({ crosses, turns, rings }, named) {
  const rounds = [[rings, turns, 0]];
  if (named || crosses) rounds.push([rings, turns, LINE]);
  if (named) rounds.push([MOST_RINGS, TURNS.length, LINE]);
  for (const [ringCount, turnCount, tolerated] of rounds) {
    for (let ring = 0; ring < ringCount; ring++) {
      for (let turn = 0; turn < turnCount; turn++) yield [ring, TURNS[turn], tolerated];
    }
  }
}

// The corners of SVG path data, as one flat list for each stroke of the pen.
export function polylines(data) {
  const lines = [];
  for (const [, command, numbers] of data.matchAll(/([MLC])([^MLCz]*)/g)) {
    const points = numbers.trim().split(" ").map(Number);
    if (command === "M") lines.push([]);
    const line = lines.at(-1);
    if (command !== "C") {
      line.push(...points);
      continue;
    }
    const p = [...line.slice(-2), ...points];
    for (let t = 1 / 16; t <= 1; t += 1 / 16) {
      const s = 1 - t;
      for (const k of [0, 1]) line.push(s ** 3 * p[k] + 3 * s * t * (s * p[k + 2] + t * p[k + 4]) + t ** 3 * p[k + 6]);
    }
  }
  return lines;
}

export class LabelPlacer {
  constructor(camera) {
    this.camera = camera;
    this.columns = Math.ceil(camera.box.right / CELL) + 2;
    this.taken = new Uint8Array(this.columns * (Math.ceil(camera.box.bottom / CELL) + 2));
    this.boxes = []; // of labels, at the font's full height
  }

  // Calls `visit` for the cells of a rectangle until it returns true.
  someCell(x, y, halfWidth, halfHeight, visit) {
    const [left, right] = [x - halfWidth, x + halfWidth].map((at) => clamp(Math.round(at / CELL), 0, this.columns));
    for (let row = Math.max(0, Math.round((y - halfHeight) / CELL)); row < Math.round((y + halfHeight) / CELL); row++) {
      for (let cell = row * this.columns + left; cell < row * this.columns + right; cell++) {
        if (visit(cell)) return true;
      }
    }
    return false;
  }

  avoidDot(x, y, radius) {
    const fill = (cell) => { this.taken[cell] = SOLID; };
    this.someCell(x, y, radius, 0.55 * radius, fill);
    this.someCell(x, y, 0.55 * radius, radius, fill);
  }

  avoidLines(lines) {
    const { camera, taken, columns } = this;
    const { left, right } = camera.box;
    for (const line of lines) {
      for (let k = 2; k < line.length; k += 2) {
        const [x0, y0] = camera.see(line[k - 2], line[k - 1]);
        const [x1, y1] = camera.see(line[k], line[k + 1]);
        if (Math.max(x0, x1) < left || Math.min(x0, x1) > right) continue;
        const steps = Math.ceil(Math.hypot(x1 - x0, y1 - y0) / (2 * CELL)) || 1;
        for (let step = 0; step <= steps; step++) {
          const x = x0 + ((x1 - x0) * step) / steps;
          const y = y0 + ((y1 - y0) * step) / steps;
          if (camera.holds(x, y)) taken[Math.floor(y / CELL) * columns + Math.floor(x / CELL)] |= LINE;
        }
      }
    }
  }

  claim(x, y, { width, height }) {
    const clashes = (box) => Math.abs(box.x - x) < (box.width + width) / 2 + 3 && Math.abs(box.y - y) < (box.height + height) / 2;
    if (this.boxes.some(clashes)) return null;
    this.boxes.push({ x, y, width, height });
    return this.boxes.at(-1);
  }

  // The middle of the label, with the ends of a leader if it stands far off.
  place([atX, atY], radius, metrics, heading, placing, named) {
    const { box } = this.camera;
    const [halfWidth, halfHeight] = [metrics.width / 2 + 1, 0.42 * metrics.size];
    if (2 * halfWidth > box.right - box.left) return null;
    for (const [ring, turn, tolerated] of attempts(placing, named)) {
      const [dx, dy] = [Math.cos(heading + turn), Math.sin(heading + turn)];
      const reach = radius + 4 + ring * metrics.height;
      const away = placing.centred && !ring && !turn ? 0 : 1;
      const x = clamp(atX + away * (dx * reach + clamp(1.5 * dx, -1, 1) * halfWidth), box.left + halfWidth, box.right - halfWidth);
      let y = atY + away * (dy * reach + clamp(1.5 * dy, -1, 1) * halfHeight);
      if (placing.pinned) y = Math.max(y, box.top + metrics.height / 2 + ring * metrics.height);
      if (y - metrics.height / 2 < box.top - 0.01 || y + metrics.height / 2 > box.bottom) continue;
      if (this.someCell(x, y, halfWidth, halfHeight, (cell) => this.taken[cell] > tolerated)) continue;
      if (!this.claim(x, y, metrics)) continue;
      const leader = ring && !placing.pinned && [radius + 1, reach - 1].map((r) => [atX + dx * r, atY + dy * r]);
      return { x, y, leader };
    }
    return null;
  }
}

// Measures text in the figure's own font, once for each text.
export class Ruler {
  constructor(family) {
    this.family = family;
    this.context = document.createElement("canvas").getContext("2d");
    this.context.textRendering = "geometricPrecision"; // as it is drawn: hinting changes widths by 5%
    this.known = new Map();
  }

  measure(text, size, bold) {
    const font = `${bold ? 700 : 400} ${size}px ${this.family}`;
    if (!this.known.has(font + text)) {
      this.context.font = font;
      const { width, fontBoundingBoxAscent, fontBoundingBoxDescent } = this.context.measureText(text);
      this.known.set(font + text, { size, width, height: fontBoundingBoxAscent + fontBoundingBoxDescent + 0.5 });
    }
    return this.known.get(font + text);
  }
}
