// Steps through the edges that are as good as the best one. There may be thousands, so the lesson
// lists only their ends, and one is drawn at a time. drawing/other_edge.py does the same for exports.
import { wordsOf } from "./words.js";

// The step, as it is with the other edge of this number. They count from 1.
export function withOtherEdge({ scene, graph }, frame, number) {
  const { edges, shot, parts, end_looks: [dotLook, nameLook], diameter } = frame.other_edges;
  const [x, y, length] = edges[number - 1];
  for (const part of parts.map((k) => scene.parts[k])) {
    const dots = shot.parts.map((k) => scene.parts[k]).filter(({ panel }) => panel === part.panel).flatMap((each) => each.dots);
    const [start, end] = [x, y].map((vertex) => dots.find(([mark]) => mark === graph.dots[vertex]).slice(1, 3)).sort((a, b) => a[0] - b[0] || a[1] - b[1]);
    const [dx, dy] = [end[0] - start[0], end[1] - start[1]];
    const span = Math.hypot(dx, dy) || 1;
    const rise = Math.min(20 + span / 10, Math.max(Math.min(start[1], end[1]) - 8, 12));
    const aside = (along, times) => [start[0] + along * dx + (times * dy * rise) / span, start[1] + along * dy - (times * dx * rise) / span];
    const curve = `M ${start.join(" ")} C ${[...aside(1 / 8, 4 / 3), ...aside(7 / 8, 4 / 3), ...end].join(" ")}`;
    part.outlines = part.outlines.map(([mark, layer]) => [mark, layer, curve]);
    part.labels = part.labels.map(([mark, , , , ...rest]) => [mark, ...aside(1 / 2, 1), length, ...rest]);
  }
  const edge = `${graph.names[x]}–${graph.names[y]}`;
  return {
    ...frame,
    shot: { ...shot, lit: [...shot.lit, ...[x, y].flatMap((end) => [graph.dots[end], dotLook, graph.labels[end], nameLook])] },
    words: [wordsOf("player-other-edge", { edge, length, diameter })],
    actions: frame.actions.map(([label, kind]) => [label, kind, [x, y]]),
  };
}
