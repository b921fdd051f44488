// Which page and which figure an address means. Nothing here touches the screen.
import { wordsOf } from "../../player/words.js";

// The fields that name a figure by themselves, in the order in which they count.
const NAMING_FIELDS = { tour: "scene", build: "goal", practice: "drill", code: "code" };
const WHOLE_NUMBER = /^[0-9]{1,19}$/;

// `page` is where the reader is. On an `isExcursion`, a figure that is not the page's own is shown
// in its place. A `complaint` says what in the address could not be followed.
export function locate(outline, fields) {
  const { pages } = outline;
  const { named, complaint } = namedFigure(outline, fields);
  const asked = pageCalled(pages, fields.page);
  const page = asked ?? (named && pageFor(pages, named)) ?? pages[0];
  const isExcursion = Boolean(named) && !isSameFigure(page.figure, named);
  const figure = named ? { ...(!isExcursion && page.figure), ...named } : page.figure;
  const isLost = fields.page && !asked;
  return { page, figure, isExcursion, complaint: isLost ? wordsOf("course-no-page", { id: fields.page.slice(0, 60) }) : complaint };
}

// The id of a dropped page leads to the page that took its subject.
export function pageCalled(pages, id) {
  return pages.find((page) => page.id === id || page.former_ids.includes(id));
}

function isSameFigure(one, other) {
  return one?.kind === other.kind && one.name === other.name && one.view === (other.view ?? one.view);
}

// The page that shows it, or else the one that offers it as more practice.
function pageFor(pages, named) {
  const showing = pages.filter(({ figure }) => isSameFigure(figure, named));
  const offering = pages.find(({ offers }) => offers.includes(`${named.kind} ${named.name}`));
  return showing.find(({ figure }) => figure.level === named.level) ?? showing[0] ?? offering;
}

function namedFigure(outline, fields) {
  const field = Object.keys(NAMING_FIELDS).find((name) => name in fields);
  if (!field) return {};
  const kind = NAMING_FIELDS[field];
  const known = outline.names[kind];
  const numbered = kind === "scene" && known[plainNumber(fields[field]) - 1];
  const name = numbered || fields[field] || known[0];
  const wrong = (name) => ({ complaint: wordsOf("course-bad-field", { field: name, value: fields[name].slice(0, 60) }) });
  if (!known.includes(name)) return wrong(field);
  if (kind === "scene") return { named: { kind, name, view: "start" } };
  if (kind === "drill") {
    const [level, seed] = [Number(fields.level ?? 1), plainNumber(fields.seed ?? "1")];
    if (!outline.levels[name].includes(level)) return wrong("level");
    return seed ? { named: { kind, name, level, seed } } : wrong("seed");
  }
  if (kind === "goal" && fields.values) {
    const values = fields.values.split("-").map(plainNumber);
    const { count, least, most } = outline.goals[name];
    const fits = values.length === count && values.every((value) => value && value >= least && value <= most);
    return fits ? { named: { kind, name, values: values.join("-") } } : { named: { kind, name }, ...wrong("values") };
  }
  return { named: { kind, name } };
}

// Without zeros in front. A seed may be too large for a Number.
function plainNumber(text) {
  return WHOLE_NUMBER.test(text) ? String(BigInt(text)) : null;
}

// The address under which the server has it.
export function figureFields({ kind, name, level, seed, values }, page) {
  const field = Object.keys(NAMING_FIELDS).find((each) => NAMING_FIELDS[each] === kind);
  if (!field) return { page: page.id };
  return { [field]: name, ...(kind === "drill" && { level, seed }), ...(values && { values }) };
}

// The same as `stock_key` in stock.py, which knows no values.
export function stockKey({ kind, name, level, seed, values }) {
  if (kind === "code") return "code";
  if (kind === "drill") return `drill ${name} ${level} ${seed}`;
  return values ? `${kind} ${name} ${values}` : `${kind} ${name}`;
}
