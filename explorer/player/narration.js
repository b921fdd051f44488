// The words around the picture: the sentence, its buttons and the side column.
// A term and its marks light up together.
import { element } from "./elements.js";
import { withLetters } from "./glossary.js";
import { wordsOf } from "./words.js";

const SURELY_FITS = 130; // characters
const LONGEST_UNBROKEN = 20; // a short sum or name stays on one line
const NOTICE_MS = 5000;

export class Narration {
  // `onPoint(term)` is called without a term when the pointer leaves one.
  constructor(root, onPoint) {
    Object.assign(this, { root, terms: [] });
    for (const name of ["sentence", "choices", "side"]) this[name] = root.querySelector(`.${name}`);
    new ResizeObserver(() => requestAnimationFrame(() => this.fit())).observe(root);
    const termAt = ({ target }) => this.terms[target.closest("[data-term]")?.dataset.term];
    for (const part of [this.sentence, this.side]) {
      for (const type of ["pointerover", "focusin"]) part.addEventListener(type, (event) => onPoint(termAt(event)));
      part.addEventListener("focusout", () => onPoint());
      // A finger leaves as it lifts, and a tap should last.
      part.addEventListener("pointerleave", ({ pointerType }) => pointerType !== "touch" && onPoint());
    }
  }

  // A word is text, the number of a term, or an element.
  say(words) {
    this.dismiss();
    this.sentence.replaceChildren(...words.flatMap((word) => {
      if (typeof word === "string") return withLetters(word);
      if (typeof word !== "number") return word;
      const [text, marks, colour] = this.terms[word];
      const term = element("b", "", colour);
      term.append(...withLetters(text));
      if (text.length <= LONGEST_UNBROKEN) term.style.whiteSpace = "nowrap";
      if (marks.length) term.dataset.term = word;
      return term;
    }));
    this.fit();
  }

  // Long names, or a narrow window, take smaller letters.
  fit() {
    this.sentence.removeAttribute("data-long");
    if (this.sentence.textContent.length < SURELY_FITS) return; // asking costs a layout
    this.sentence.toggleAttribute("data-long", this.sentence.scrollHeight > this.sentence.clientHeight + 2);
  }

  // The step's test in the paper's notation. It comes before `say`, whose room it takes.
  cite(inPaper) {
    const line = this.root.querySelector(".in-paper");
    if (!inPaper) return line.replaceChildren();
    const [formula, statement, names] = inPaper;
    const test = element("span", "", "formula");
    test.append(...formula.split(/_([A-Za-z]+)/).map((piece, k) => (k % 2 ? element("sub", piece) : piece)));
    line.replaceChildren(test, " ", ...(names ? [element("span", `(${names})`), " "] : []), element("cite", statement));
  }

  // Each button is its label, its action, and perhaps its key and class.
  offer(buttons) {
    if (this.choices.matches(":focus-within")) this.root.focus({ preventScroll: true });
    this.choices.replaceChildren(...buttons.map(([label, act, key, className]) => {
      const button = element("button", label, className);
      if (key) Object.assign(button, { ariaKeyShortcuts: key, title: wordsOf("player-key-tip", { key }) });
      // The second half of a double click would land on a button that nobody has read yet.
      button.addEventListener("click", ({ detail }) => detail > 1 || act());
      return button;
    }));
  }

  // A notice floats above the sentence, so that a question stays. Unless it `stays`, it fades.
  notify(words, stays = false) {
    this.notice ??= this.root.appendChild(Object.assign(element("div", "", "notice"), { role: "status" }));
    clearTimeout(this.fading);
    this.notice.replaceChildren(...words);
    this.notice.style.bottom = `${this.root.getBoundingClientRect().bottom - this.sentence.parentElement.getBoundingClientRect().top}px`;
    if (!stays) this.fading = setTimeout(() => this.dismiss(), NOTICE_MS);
  }

  dismiss() {
    if (this.notice?.matches(":focus-within")) this.root.focus({ preventScroll: true });
    this.notice?.replaceChildren();
  }

  list(side) {
    const [heading, rows, isStack] = side ?? ["", [], false];
    if (this.side.matches(":focus-within")) this.root.focus({ preventScroll: true });
    this.side.dataset.kind = side ? (isStack ? "stack" : "list") : "none";
    this.side.querySelector(".heading").textContent = heading;
    this.side.querySelector("ol").replaceChildren(...rows.map(([name, value, look, note]) => {
      const row = element("li", "", look);
      const isTerm = typeof name === "number";
      row.append(element("b", isTerm ? this.terms[name][0] : name), element("span", value));
      if (note) row.append(element("small", note));
      if (isTerm) Object.assign(row, { tabIndex: 0 }).dataset.term = name;
      return row;
    }));
  }

  // Lights the terms that own a mark, and returns their marks.
  light(mark) {
    return [...this.root.querySelectorAll("[data-term]")].flatMap((term) => {
      const [, marks] = this.terms[term.dataset.term];
      return term.toggleAttribute("data-lit", marks.includes(mark)) ? marks : [];
    });
  }
}
