// The top bar, the same in each part: links to the parts and to random graphs, and the language.

const RANDOM_VERTICES = 14;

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
    for (const link of bar.querySelectorAll("[data-random]")) {
      const seed = 1 + Math.floor(Math.random() * 9999);
      const destination = { random: link.dataset.random, n: RANDOM_VERTICES, seed, shape: "uniform" };
      this.showLink(link, destination, false, () => this.goTo(destination));
    }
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
