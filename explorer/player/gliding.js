// When a graph is laid out anew, its vertices glide to their places, so that an eye can follow each.
import { svgElement } from "./drawing.js";

const easing = "cubic-bezier(0.45, 0, 0.25, 1)";

// But for its lengths, and for one edge: a shortcut, or a new leaf.
export function isSameGraph(one, other) {
  if (!one || !other || one.names.some((name, vertex) => name !== (other.names[vertex] ?? name))) return false;
  const [old, now] = [one, other].map(({ edges }) => new Set(edges.map((ends) => String(ends.toSorted()))));
  return new Set([...old, ...now]).size <= Math.min(old.size, now.size) + 1;
}

// Where each vertex is on screen, by its number.
export function vertexSpots(drawing, graph) {
  const vertexOf = new Map(graph?.dots.map((mark, vertex) => [mark, vertex]));
  const dots = [...drawing.spots].filter(([item]) => vertexOf.has(item[0]) && item.element.localName === "circle");
  return new Map(dots.map(([item, at]) => [vertexOf.get(item[0]), { at, dot: item.element }]));
}

// `before` are the spots in the picture that has just been replaced.
export function glideFrom(before, drawing, graph) {
  if (!before.size || matchMedia("(prefers-reduced-motion: reduce)").matches) return;
  const after = vertexSpots(drawing, graph);
  const starts = withFoldedVertices(before, graph.edges);
  const moves = [...after].map(([vertex, { at, dot }]) => ({ vertex, dot, to: at, from: starts.get(vertex) ?? at }));
  const farthest = Math.max(0, ...moves.map(({ from, to }) => Math.hypot(from[0] - to[0], from[1] - to[1])));
  if (farthest < 3) return;

  const timing = { duration: Math.min(250 + 3 * farthest, 1100), easing };
  const [slot] = drawing.slots;
  const names = new Map([...slot.labels.children].map((label) => [Number(label.dataset.mark), label]));
  const animations = moves.flatMap(({ vertex, dot, from, to }) => {
    const glide = (part) => {
      const [x, y = 0] = part.style.translate.split(" ").map(parseFloat);
      return part.animate({ translate: [`${x + from[0] - to[0]}px ${y + from[1] - to[1]}px`, `${x}px ${y}px`] }, timing);
    };
    const name = names.get(graph.labels[vertex]);
    names.delete(graph.labels[vertex]);
    return [dot, name].filter(Boolean).map(glide);
  });
  // All else is drawn for the new places, and so waits. Straight edges stand in for it.
  const late = [{ opacity: 0 }, { opacity: 0, offset: 0.9 }, { opacity: 1 }];
  animations.push(...[slot.clip, slot.leaders, ...names.values()].map((part) => part.animate(late, timing)));
  followWithEdges(animations[0], new Map(moves.map((move) => [move.vertex, move])), graph.edges, slot);
  drawing.stopGliding = () => animations.forEach((animation) => animation.cancel());
}

// A vertex that was folded into a pole comes out of its root.
function withFoldedVertices(spots, edges) {
  const starts = new Map([...spots].map(([vertex, { at }]) => [vertex, at]));
  for (let size = 0; size < starts.size; ) {
    size = starts.size;
    for (const [u, v] of edges) {
      if (starts.has(u) !== starts.has(v)) starts.set(starts.has(u) ? v : u, starts.get(u) ?? starts.get(v));
    }
  }
  return starts;
}

function followWithEdges(animation, moves, edges, slot) {
  const lines = svgElement("path", { class: "gliding" });
  const shown = edges.filter((ends) => ends.every((end) => moves.has(end)));
  slot.dots.before(lines);
  const draw = () => {
    if (animation.playState !== "running") return lines.remove();
    const { progress } = animation.effect.getComputedTiming();
    const now = ({ from, to }) => from.map((start, axis) => start + (to[axis] - start) * progress);
    lines.setAttribute("d", shown.map(([u, v]) => `M${now(moves.get(u))}L${now(moves.get(v))}`).join(""));
    requestAnimationFrame(draw);
  };
  draw();
}
