// How far down a page the reader is. The keys scroll it wherever the focus is, and a page to which
// the reader returns stands as it was left.
import { stored } from "../../player/place.js";

export const READING_KEYS = { ArrowDown: "line-down", ArrowUp: "line-up", PageUp: "page-up", "Shift  ": "screen-up" };
const SCROLLED = "doat course scrolled";
const LINE = 40; // pixels
const SLACK = 12; // a margin is not worth a key press

export class Reading {
  constructor(root) {
    Object.assign(this, { root, scrolled: new Map(Object.entries(stored("sessionStorage", SCROLLED) ?? {})) });
    [this.sheet, this.text] = [root.querySelector(".sheet"), root.querySelector(".text")];
    root.addEventListener("scroll", ({ target }) => target === this.scroller && this.scrolled.set(this.id, target.scrollTop), { capture: true });
    root.addEventListener("scroll", () => this.showMore(), { capture: true });
    this.sizes = new ResizeObserver(() => this.showMore());
    addEventListener("pagehide", () => stored("sessionStorage", SCROLLED, Object.fromEntries(this.scrolled)));
  }

  // On a narrow screen, the text and the figure mostly scroll as one.
  get scroller() {
    return getComputedStyle(this.sheet).overflowY === "auto" ? this.sheet : this.text;
  }

  get isFigureFirst() {
    return getComputedStyle(this.root.querySelector(".holder")).order < 0;
  }

  // In a proof that steps, only the step's own end matters.
  showMore() {
    const { scrollTop, scrollHeight, clientHeight } = this.scroller;
    const stepper = this.text.querySelector(".stepper");
    this.root.toggleAttribute("data-more", stepper ? this.isAhead(stepper) : scrollHeight - clientHeight - scrollTop > SLACK);
  }

  // Returns whether the page stands where it was left.
  begin(id, isReturn) {
    const left = isReturn ? this.scrolled.get(id) : undefined;
    this.id = id;
    this.sizes.disconnect();
    for (const part of this.root.querySelectorAll(".sheet, .sheet > *, .body")) this.sizes.observe(part);
    this.sheet.scrollTop = this.text.scrollTop = 0;
    this.scroller.scrollTop = left ?? 0;
    this.scrolled.set(id, left);
    return left !== undefined;
  }

  isAhead(element) {
    return element.getBoundingClientRect().bottom > this.scroller.getBoundingClientRect().bottom + SLACK;
  }

  // From the top of `first` to the bottom of `last`, or as much of its beginning as fits.
  reveal(first, last) {
    const frame = this.scroller.getBoundingClientRect();
    const toEnd = Math.max(0, last.getBoundingClientRect().bottom + SLACK - frame.bottom);
    this.scroller.scrollTop += Math.min(toEnd, first.getBoundingClientRect().top - frame.top);
  }

  // Returns false if there is nothing more to see that way.
  run(command) {
    const { scroller, scroller: { scrollTop, scrollHeight, clientHeight } } = this;
    const screen = Math.max(LINE, clientHeight - 1.5 * LINE);
    const distances = {
      "line-down": LINE, "page-down": screen, onward: screen, play: screen, last: scrollHeight,
      "line-up": -LINE, "page-up": -screen, "screen-up": -screen, first: -scrollHeight,
    };
    const by = distances[command];
    const room = by > 0 ? scrollHeight - clientHeight - scrollTop : scrollTop;
    if (!by || room <= (Math.abs(by) === screen ? SLACK : 0) || (command.startsWith("line") && scrollsByItself(document.activeElement, scroller))) return false;
    scroller.scrollTop += by;
    return true;
  }
}

function scrollsByItself(focused, scroller) {
  return focused !== scroller && /auto|scroll/.test(getComputedStyle(focused).overflowY) && focused.scrollHeight > focused.clientHeight;
}
