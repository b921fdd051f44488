// A word of the glossary is explained where it stands, on a pointer-move, a tap or the focus.
import { clamp } from "../../player/camera.js";

export class WordTips {
  constructor(root) {
    Object.assign(this, { root, tip: root.querySelector(".word-tip") });
    const explanations = root.querySelector("template.words").content.children;
    this.words = new Map([...explanations].map((each) => [each.dataset.explains, each]));
    for (const type of ["pointerover", "focusin", "click"]) {
      root.addEventListener(type, ({ target }) => this.tip.contains(target) || this.explain(target.closest("[data-word]")));
    }
    // A finger leaves as it lifts, and a tap should last.
    root.addEventListener("pointerleave", ({ pointerType }) => pointerType !== "touch" && this.close());
    root.addEventListener("scroll", () => this.explain(this.word), true);
  }

  // Returns whether one was open.
  close() {
    const wasOpen = Boolean(this.word);
    this.explain(null);
    return wasOpen;
  }

  explain(word) {
    const { root, tip } = this;
    this.word?.removeAttribute("aria-describedby");
    this.word = word;
    tip.hidden = !word;
    if (!word) return;
    word.setAttribute("aria-describedby", tip.id);
    tip.replaceChildren(this.words.get(word.dataset.word).cloneNode(true));
    const [at, room] = [word.getBoundingClientRect(), root.getBoundingClientRect()];
    const fitsBelow = at.bottom + tip.offsetHeight < room.bottom;
    tip.style.left = `${clamp(at.left - room.left, 0, room.width - tip.offsetWidth)}px`;
    tip.style.top = `${(fitsBelow ? at.bottom : at.top - tip.offsetHeight) - room.top}px`;
  }
}
