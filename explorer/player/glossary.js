// Wherever a Greek letter stands, its meaning is one pointer-move or tap away.
import { GLOSSARY } from "generated";
import { clamp } from "./camera.js";
import { element } from "./elements.js";

const LETTER = new RegExp(`([${Object.keys(GLOSSARY).join("")}])`);

// Text as nodes, with an element of its own for each letter.
export function withLetters(text) {
  return text.split(LETTER).map((piece, k) => (k % 2 ? Object.assign(element("abbr", piece), { tabIndex: 0 }) : piece));
}

export class Glossary {
  constructor(root) {
    this.root = root;
    this.tip = Object.assign(element("div", "", "gloss"), { role: "tooltip", hidden: true });
    root.append(this.tip);
    for (const type of ["pointerover", "focusin", "click"]) root.addEventListener(type, ({ target }) => this.explain(target));
    // A finger leaves as it lifts, and a tap should last.
    root.addEventListener("pointerleave", ({ pointerType }) => pointerType !== "touch" && this.close());
  }

  close() {
    this.tip.hidden = true;
  }

  explain(target) {
    const { root, tip } = this;
    const holder = target.closest("abbr, .drawing text, .side li, .choices button");
    const letter = holder?.textContent.match(LETTER)?.[0];
    tip.hidden = !letter;
    if (!letter) return;
    tip.replaceChildren(...GLOSSARY[letter].split(LETTER).map((piece, k) => (k % 2 ? element("b", piece) : piece)));
    const [at, room] = [holder.getBoundingClientRect(), root.getBoundingClientRect()];
    const above = at.top - room.top - tip.offsetHeight - 6;
    const isBeside = holder.matches(".side li") && at.left - room.left > tip.offsetWidth + 8;
    const left = isBeside ? at.left - room.left - tip.offsetWidth - 8 : at.left - room.left;
    tip.style.left = `${clamp(left, 0, room.width - tip.offsetWidth)}px`;
    tip.style.top = `${isBeside ? at.top - room.top : above >= 0 ? above : at.bottom - room.top + 6}px`;
  }
}
