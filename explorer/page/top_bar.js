// The top bar, the same in each part: links to the parts and to random graphs, and the language.
import { fetchFromServer } from "./app_place.js";

const RANDOM_VERTICES = 14;

const anyRandom = (kind) => ({ random: kind, n: RANDOM_VERTICES, seed: 1 + Math.floor(Math.random() * 9999), shape: "uniform" });

// Keeps the browser's own ways to open a link in a new tab.
export function onPlainClick(link, follow) {
  link.onclick = (event) => {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    if (event.detail > 0) link.blur(); // the next key is meant for the figure
    follow();
  };
}

export class TopBar {
  constructor(bar, place) {
    Object.assign(this, { bar, place });
    place.onAnyChange = () => this.starts && this.showPlace();
  }

  // `starts` has the address of each part, for a visitor who has not been there.
  show({ starts, languages, language }) {
    const list = this.bar.querySelector("select");
    list.hidden = Object.keys(languages).length < 2;
    if (!list.length) list.append(...Object.entries(languages).map(([code, name]) => new Option(name, code)));
    list.value = language;
    list.onchange = () => this.place.chooseLanguage(list.value);
    list.onpointerdown = () => list.addEventListener("change", () => list.blur(), { once: true }); // the next key is meant for the figure
    this.starts = starts;
    this.showPlace();
  }

  showPlace() {
    const { bar, place } = this;
    bar.dataset.in = place.part;
    for (const link of bar.querySelectorAll("[data-part]")) {
      const name = link.dataset.part;
      const destination = () => place.visited[name] ?? this.starts[name];
      this.showLink(link, destination(), name === place.part, () => this.goTo(destination()));
    }
    const unicycle = anyRandom("unicycle");
    this.showLink(bar.querySelector("[data-random=unicycle]"), unicycle, false, () => this.goTo(unicycle));
    this.showRandomTree();
  }

  // Only the solver can tell which seed gives a long search. So the server deals one, once the link is pointed at.
  showRandomTree() {
    const { place } = this;
    const link = this.bar.querySelector("[data-random=tree]");
    const deal = () => (place.dealt ??= fetchFromServer("random-tree").then((answer) => answer.json()).catch(() => anyRandom("tree")));
    link.href ||= place.link(anyRandom("tree"));
    link.onpointerenter = link.onfocus = async () => (link.href = place.link(await deal()));
    onPlainClick(link, async () => {
      const dealt = deal();
      place.dealt = null;
      this.goTo(await dealt);
    });
  }

  showLink(link, fields, isCurrent, follow) {
    link.href = this.place.link(fields);
    link.ariaCurrent = isCurrent ? "page" : null;
    onPlainClick(link, () => isCurrent || follow());
  }

  goTo(fields) {
    this.place.go(fields);
    this.place.announce();
  }
}
