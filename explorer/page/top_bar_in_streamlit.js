// The top bar: links to the parts and the tabs, and the language. They change the address at once,
// and the server then catches up.
/* global PAGE_STYLE, thePlace, withChanges, wordsOf */

const ROOMY_WIDTH = 1200;
const COVERED_WIDTH = 768; // up to which Streamlit's sidebar lies over the page
const FOLDING_MS = 500;
const NOTE_MS = 4000;
const RANDOM_VERTICES = 14;

const place = thePlace();

// Keeps the browser's own ways to open a link in a new tab.
function onPlainClick(link, follow) {
  link.onclick = (event) => {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    if (event.detail > 0) link.blur(); // the next key is meant for the figure
    follow();
  };
}

function showLink(link, fields, isCurrent) {
  link.href = place.link(fields);
  link.ariaCurrent = isCurrent ? "page" : null;
}

function goTo(fields) {
  place.go(fields);
  place.announce();
}

// A setting leaves the rest of the place as it is, so it also counts while the server is at work.
function changeSetting(changes) {
  place.write(withChanges(place.query, changes), true);
  place.catchUp();
}

function showPlace(bar, starts) {
  const { part, fields } = place;
  const openTab = fields.tab || "lesson";
  bar.dataset.in = document.body.dataset.part = part;
  for (const link of bar.querySelectorAll("[data-part]")) {
    const name = link.dataset.part;
    const destination = place.visited[name] ?? starts[name];
    showLink(link, destination, name === part);
    onPlainClick(link, () => name !== part && goTo(destination));
  }
  for (const link of bar.querySelectorAll("[data-tab]")) {
    const name = link.dataset.tab;
    const changes = { tab: name === "lesson" ? null : name };
    showLink(link, withChanges(place.query, changes), name === openTab);
    onPlainClick(link, () => name !== openTab && changeSetting(changes));
  }
  for (const link of bar.querySelectorAll("[data-random]")) {
    const seed = 1 + Math.floor(Math.random() * 9999);
    const destination = { random: link.dataset.random, n: RANDOM_VERTICES, seed, shape: "uniform" };
    link.hidden = part === "explore"; // its sidebar has them
    showLink(link, destination, false);
    onPlainClick(link, () => goTo(destination));
  }
  bar.querySelector(".tabs").hidden = part !== "explore";
  bar.querySelector("[data-do=copy-place]").hidden = part !== "explore" || openTab === "lesson"; // the player has one
  bar.querySelector(".note").hidden ||= bar.noted !== String(place.query);
  document.body.toggleAttribute("data-behind", place.drawn.report < place.reports);
  document.body.toggleAttribute("data-leaving", place.isLeaving || (part === "explore" && openTab !== place.drawn.tab));
}

function offerLanguages(list, { languages, language }) {
  list.hidden = Object.keys(languages).length < 2;
  if (!list.length) list.append(...Object.entries(languages).map(([code, name]) => new Option(name, code)));
  list.value = document.documentElement.lang = language;
  list.onchange = () => changeSetting({ lang: list.value });
  list.onpointerdown = () => list.addEventListener("change", () => list.blur(), { once: true }); // the next key is meant for the figure
}

// The clipboard is closed to pages on plain HTTP, as in many classrooms. So show the link too.
async function copyLink(bar) {
  await place.settled();
  const note = bar.querySelector(".note");
  const field = Object.assign(document.createElement("input"), { value: place.link(), readOnly: true, ariaLabel: wordsOf("bar-link") });
  const isTooLarge = "held" in place.fields;
  const isCopied = !isTooLarge && (await navigator.clipboard?.writeText(field.value).then(() => true, () => false));
  if (isTooLarge) note.replaceChildren(wordsOf("bar-too-large"));
  else note.replaceChildren(isCopied ? wordsOf("bar-copied") : wordsOf("bar-copy-by-hand"), field);
  bar.noted = String(place.query);
  note.hidden = false;
  clearTimeout(note.timer);
  if (isCopied) note.timer = setTimeout(() => (note.hidden = true), NOTE_MS);
  else field.select();
  addEventListener("pointerdown", (event) => (note.hidden = !event.composedPath().includes(note)), { once: true });
}

// A new visitor's sidebar comes after the picture, and stays out of sight until it is folded.
function foldSidebar() {
  const fold = () => {
    const sidebar = document.querySelector("[data-testid=stSidebar]");
    if (!sidebar) return;
    watcher.disconnect();
    sidebar.querySelector("[data-testid=stSidebarCollapseButton] button[aria-expanded=true]")?.click();
    setTimeout(() => document.body.removeAttribute("data-folding"), FOLDING_MS);
  };
  document.body.setAttribute("data-folding", "");
  const watcher = new MutationObserver(fold);
  watcher.observe(document.body, { childList: true, subtree: true });
  fold();
}

// On a small projector the picture needs the sidebar's room. On a phone, so does a refusal.
function makeRoom({ part, refusal }, before) {
  const entersExplore = part === "explore" && before?.part !== "explore";
  const isRefused = part === "explore" && refusal && refusal !== before?.refusal;
  if ((entersExplore && innerWidth < ROOMY_WIDTH) || (isRefused && innerWidth <= COVERED_WIDTH)) foldSidebar();
}

function prepareDocument() {
  document.head.append(Object.assign(document.createElement("style"), { textContent: PAGE_STYLE }));
  // Steps are taken without the server, but an export is of the step on screen.
  const beforeExport = ({ target }) => {
    if (target.closest?.("[class*=st-key-export]") && place.reported !== String(place.query)) place.catchUp();
  };
  for (const type of ["pointerdown", "keydown"]) addEventListener(type, beforeExport, true);
}

export default function mount({ data, parentElement }) {
  const bar = parentElement.querySelector(".bar");
  if (!place.drawn) prepareDocument();
  if (data.part !== "learn") document.getElementById("doat-ahead")?.remove(); // see first_picture.py
  makeRoom(data, place.drawn);
  place.onAnyChange = () => showPlace(bar, data.starts);
  place.receive(data);
  offerLanguages(bar.querySelector("select"), data);
  bar.querySelector("[data-do=copy-place]").onclick = () => copyLink(bar);
}
