// A drawing, and its edits. Each makes a new one. The list of edges is kept as it was typed, so
// that a line which makes no sense yet is not lost.

export const BLANK = {
  title: "",
  name: "", // stands in for a title
  edges: "", // in each line two names and a length, or one name
  shortcuts: "", // those with a length of their own
  vertices: [], // { name, at }, with y upward; and the id and label, where they are not the name
  left: [], // vertices that were taken out of the list, and may be pasted back
  coordinates: "screen",
  rule: null, // for the other shortcuts
};
const MOST_VERTICES = 301; // one more than the server takes, so that it says so

// Spaces, commas and semicolons part the words of a line, except within quotes.
const WORD = /"((?:[^"]|"")+)"|[^\s,;，]+/g;
const wordsIn = (line) => [...line.matchAll(WORD)].map(([word, quoted]) => quoted?.replaceAll('""', '"') ?? word);
const lineOf = (words) => words.map((word) => (/[\s,;，"]/.test(word) ? `"${word.replaceAll('"', '""')}"` : word)).join(" ");

export const linesIn = (text) => text.split("\n").map(wordsIn);
export const textOf = (lines) => lines.map((words) => `${lineOf(words)}\n`).join("");

// `change` gives a line's new words, or null to take it out. Other lines keep their spelling.
function rewritten(text, change) {
  const lines = text.split("\n").map((line, number) => {
    const words = wordsIn(line);
    const changed = change(words, number);
    return changed === words ? line : changed && lineOf(changed);
  });
  return lines.filter((line) => line !== null).join("\n");
}

const appended = (text, lines) => text.replace(/([^\n])$/, "$1\n") + textOf(lines);
const endsOf = (words) => words.slice(0, 2);
const namesIn = (text) => new Set(linesIn(text).flatMap(endsOf));

// A vertex has a line to itself just while it has no edge.
function withEdges(drawing, text) {
  const joined = new Set(linesIn(text).filter((words) => words.length > 1).flatMap(endsOf));
  const edges = rewritten(text, (words) => (words.length === 1 && joined.has(words[0]) ? null : words));
  const listed = namesIn(edges);
  return { ...drawing, edges: appended(edges, drawing.vertices.filter(({ name }) => !listed.has(name)).map(({ name }) => [name])) };
}

export const vertexNamed = (drawing, name) => drawing.vertices.find((vertex) => vertex.name === name);
const withVertex = (drawing, name, change) => ({ ...drawing, vertices: drawing.vertices.map((each) => (each.name === name ? change(each) : each)) });

// A, B, …, Z, AA, …
export function unusedName(drawing) {
  const letters = (number) => (number < 0 ? "" : letters(Math.floor(number / 26) - 1) + String.fromCharCode(65 + (number % 26)));
  const taken = new Set(drawing.vertices.flatMap(({ name, id }) => [name, id]));
  let number = 0;
  while (taken.has(letters(number))) number += 1;
  return letters(number);
}

// Positions in space keep their height, and a new one gets that of the first.
const placed = (at, like) => [...at, ...(like?.at.slice(2) ?? [])];

export function addVertex(drawing, name, at) {
  return withEdges({ ...drawing, vertices: [...drawing.vertices, { name, at: placed(at, drawing.vertices[0]) }] }, drawing.edges);
}

export function moveVertex(drawing, name, at) {
  return withVertex(drawing, name, (vertex) => ({ ...vertex, at: placed(at, vertex) }));
}

export function renameVertex(drawing, old, name) {
  const change = (words) => (endsOf(words).includes(old) ? words.map((word, k) => (k < 2 && word === old ? name : word)) : words);
  const renamed = withVertex(drawing, old, ({ at, id = old }) => ({ name, at, id }));
  return { ...renamed, edges: rewritten(drawing.edges, change), shortcuts: rewritten(drawing.shortcuts, change) };
}

export function removeVertex(drawing, name) {
  const change = (words) => (endsOf(words).includes(name) ? null : words);
  const vertices = drawing.vertices.filter((vertex) => vertex.name !== name);
  return withEdges({ ...drawing, vertices, shortcuts: rewritten(drawing.shortcuts, change) }, rewritten(drawing.edges, change));
}

// -1 if they are not joined.
export function lineJoining(drawing, u, v) {
  return linesIn(drawing.edges).findIndex((words) => endsOf(words).includes(u) && endsOf(words).includes(v));
}

export function addEdge(drawing, u, v, length) {
  return withEdges(drawing, appended(drawing.edges, [[u, v, length]]));
}

export function setLength(drawing, line, length) {
  return { ...drawing, edges: rewritten(drawing.edges, (words, number) => (number === line ? [...endsOf(words), length].filter(Boolean) : words)) };
}

export function removeEdge(drawing, line) {
  return withEdges(drawing, rewritten(drawing.edges, (words, number) => (number === line ? null : words)));
}

// The vertices follow a typed list. A name that is being retyped keeps its place.
// `spotFor` finds one for a new vertex, given the others and the list.
export function withList(drawing, edges, spotFor) {
  const [names, lines] = [namesIn(edges), linesIn(edges)];
  const gone = drawing.vertices.filter(({ name }) => !names.has(name));
  const fresh = [...names].slice(0, MOST_VERTICES).filter((name) => !vertexNamed(drawing, name));
  const left = [...gone, ...drawing.left].slice(0, MOST_VERTICES);
  const isFree = (at) => drawing.vertices.every((vertex) => String(vertex.at) !== String(at));
  const earlier = (name) => left.find((vertex) => vertex.name === name && isFree(vertex.at));
  if (gone.length === 1 && fresh.length === 1 && !earlier(fresh[0])) {
    return { ...withVertex(drawing, gone[0].name, ({ at, id }) => ({ name: fresh[0], at, id })), edges };
  }
  const vertices = drawing.vertices.filter(({ name }) => names.has(name));
  for (const name of fresh) vertices.push(earlier(name) ?? { name, at: placed(spotFor(name, vertices, lines), vertices[0]) });
  return { ...drawing, edges, vertices, left };
}
