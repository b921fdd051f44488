// The top bar of Explore and Teach, which also has the tabs. They change the address at once, and
// the server then catches up.
import { withChanges } from "../player/place.js";
import { wordsOf } from "../player/words.js";
import { foldSidebar, unfoldSidebar } from "./internals.js";
import { thePlace } from "./streamlit_place.js";
import { TopBar } from "./top_bar.js";

const ROOMY_WIDTH = 1200;
const COVERED_WIDTH = 768; // up to which Streamlit's sidebar lies over the page
const NOTE_MS = 4000;

const place = thePlace();

class BarWithTabs extends TopBar {
  showPlace() {
    super.showPlace();
    const { bar } = this;
    const { part, query } = place;
    const openTab = (bar.dataset.on = query.get("tab") || "lesson");
    for (const link of bar.querySelectorAll("[data-tab]")) {
      const name = link.dataset.tab;
      const changes = { tab: name === "lesson" ? null : name };
      this.showLink(link, withChanges(query, changes), name === openTab, () => place.changeSetting(changes));
    }
    bar.querySelector(".note").hidden ||= bar.noted !== String(place.query);
    document.body.dataset.part = part;
    document.body.toggleAttribute("data-behind", place.drawn.report < place.reports);
    document.body.toggleAttribute("data-leaving", place.isLeaving || (part === "explore" && openTab !== place.drawn.tab));
  }
}

// The clipboard is closed to pages on plain HTTP, as in many classrooms. So show the link too.
async function copyLink(bar) {
  await place.settled();
  const note = bar.querySelector(".note");
  const field = Object.assign(document.createElement("input"), { value: place.link(), readOnly: true, ariaLabel: wordsOf("bar-link") });
  const isTooLarge = place.query.has("held");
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

// On a small projector the picture needs the sidebar's room. On a phone, so does a refusal.
function makeRoom({ part, refusal }, before) {
  const entersExplore = part === "explore" && before?.part !== "explore";
  const isRefused = part === "explore" && refusal && refusal !== before?.refusal;
  if ((entersExplore && innerWidth < ROOMY_WIDTH) || (isRefused && innerWidth <= COVERED_WIDTH)) foldSidebar();
}

function prepareDocument(pageStyle) {
  document.head.append(pageStyle.content);
  // A link to another address of the page, such as a card, is followed without loading it again.
  addEventListener("click", (event) => {
    const address = event.composedPath().find((node) => node.localName === "a")?.getAttribute("href");
    if (!address?.startsWith("?") || event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    place.go(address); // which keeps the language
  });
  // Steps are taken without the server, but an export is of the step on screen.
  const beforeExport = ({ target }) => {
    if (target.closest?.("[class*=st-key-export]") && place.reported !== String(place.query)) place.catchUp();
  };
  for (const type of ["pointerdown", "keydown"]) addEventListener(type, beforeExport, true);
}

export default function mount({ data, parentElement, setTriggerValue }) {
  const bar = parentElement.querySelector(".bar");
  if (!place.drawn) prepareDocument(parentElement.querySelector("template"));
  makeRoom(data, place.drawn);
  place.receive(data);
  new BarWithTabs(bar, place).show(data);
  document.documentElement.lang = data.language;
  bar.querySelector("[data-do=copy-place]").onclick = () => copyLink(bar);
  bar.querySelector("[data-do=load]").onclick = () => {
    unfoldSidebar();
    setTriggerValue("load", true);
  };
}
