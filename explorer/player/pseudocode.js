// The pseudocode beside a lesson. Each short line unfolds into what is needed to code it.
import { withLetters } from "./glossary.js";
import { element } from "./elements.js";
import { wordsOf } from "./words.js";

export class Pseudocode {
  constructor(panel) {
    Object.assign(this, { panel, list: panel.querySelector("ol"), all: panel.querySelector("button") });
    this.all.addEventListener("click", () => {
      const open = !this.isUnfolded;
      for (const line of panel.querySelectorAll("details")) line.open = open;
    });
    panel.addEventListener("toggle", () => this.showState(), true);
  }

  get isUnfolded() {
    return Boolean(this.panel.querySelector("details[open]"));
  }

  load(lines, unfolded) {
    this.list.replaceChildren(...lines.map((line, k) => {
      const [item, details, body] = [element("li"), element("details"), element("pre")];
      body.append(...withLetters(unfolded[k].replaceAll("  ", "\u2003")));
      details.append(element("summary", line.replaceAll("  ", "\u2003")), body);
      item.append(details);
      return item;
    }));
    this.showState();
  }

  showState() {
    this.all.textContent = this.isUnfolded ? wordsOf("player-fold-all") : wordsOf("player-unfold-all");
    this.panel.toggleAttribute("data-unfolded", this.isUnfolded);
  }

  point(current) {
    [...this.list.children].forEach((line, k) => line.setAttribute("aria-current", k === current ? "step" : "false"));
  }
}
