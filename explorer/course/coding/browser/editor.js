// A text area for Python: it numbers and colours its lines, and indents by keyboard.
import { element } from "../../../player/elements.js";
import { pythonTokens } from "./python_tokens.js";
import { logicalLines } from "./ticks.js";

const INDENT = "    ";
const COLOURED = ["keyword", "string", "comment", "number", "defined"];

const opensBlock = (line) => line?.tokens.at(-1).text === ":";

export class Editor {
  // `listener` has onChange(text), onDrawn() and onRun().
  constructor(box, listener) {
    Object.assign(this, { listener, area: box.querySelector("textarea"), numbers: box.querySelector(".numbers"), colours: box.querySelector(".colours"), letsGo: false });
    this.area.addEventListener("input", () => {
      listener.onChange(this.area.value);
      // Once for each frame, since one insertion may fire an event for each of its lines.
      cancelAnimationFrame(this.frame);
      this.frame = requestAnimationFrame(() => this.redraw());
    });
    this.area.addEventListener("scroll", () => this.follow());
    this.area.addEventListener("keydown", (event) => {
      event.stopPropagation(); // the page has shortcuts of single letters
      if (!event.isComposing && this.press(event)) event.preventDefault();
    });
  }

  get text() {
    return this.area.value;
  }

  set text(text) {
    this.area.value = text;
    this.redraw();
  }

  // The text area's own letters are transparent, and lie exactly over these.
  redraw() {
    let isDefined = false;
    this.colours.replaceChildren(...pythonTokens(this.text).map(({ kind, text }) => {
      const colour = isDefined && kind === "name" ? "defined" : kind;
      if (kind !== "space") isDefined = text === "def" || text === "class";
      return COLOURED.includes(colour) ? element("span", text, `python-${colour}`) : text;
    }));
    this.numbers.textContent = this.text.split("\n").map((_, k) => k + 1).join("\n");
    this.follow();
    this.listener.onDrawn();
  }

  follow() {
    this.numbers.scrollTop = this.area.scrollTop;
    this.colours.style.translate = `${-this.area.scrollLeft}px ${-this.area.scrollTop}px`;
  }

  // Lines count from 1.
  scrollTo(line) {
    this.area.scrollTop = (line - 1) * parseFloat(getComputedStyle(this.area).lineHeight);
    this.follow();
  }

  select(line) {
    const lines = this.text.split("\n");
    const start = lines.slice(0, line - 1).reduce((sum, text) => sum + text.length + 1, 0);
    this.area.focus();
    this.area.setSelectionRange(start, start + (lines[line - 1]?.length ?? 0));
    this.scrollTo(Math.max(1, line - 5));
  }

  // Returns true if the key is dealt with.
  press({ key, shiftKey, ctrlKey, metaKey }) {
    const { selectionStart: start, selectionEnd: end } = this.area;
    const lineStart = start ? this.text.lastIndexOf("\n", start - 1) + 1 : 0;
    const before = this.text.slice(lineStart, start);
    const letsGo = this.letsGo;
    if (key !== "Shift") this.letsGo = key === "Escape";
    if (!["Enter", "Backspace", "Tab"].includes(key)) return false;
    const indent = this.indentAt(start);
    if (key === "Enter" && (ctrlKey || metaKey)) {
      this.listener.onRun();
    } else if (key === "Enter") {
      this.replace(start, end, `\n${before.match(/^[ \t]*/)[0]}${opensBlock(logicalLines(before)[0]) ? indent : ""}`);
    } else if (key === "Backspace" && start === end && before && !before.replaceAll(indent, "")) {
      this.replace(start - indent.length, end, "");
    } else if (key === "Tab" && !letsGo && !shiftKey && start === end) {
      this.replace(start, end, indent.slice(before.length % indent.length));
    } else if (key === "Tab" && !letsGo) {
      this.shiftLines(lineStart, end, indent, shiftKey);
    } else {
      return false;
    }
    return true;
  }

  // One level, as the function at this place has it. Pasted code may have tabs, or two spaces.
  indentAt(place) {
    const lines = logicalLines(this.text);
    const reached = logicalLines(this.text.slice(0, `${this.text}\n`.indexOf("\n", place))).length;
    const isBodyStart = ({ indent }, k) => k && indent && !lines[k - 1].indent && opensBlock(lines[k - 1]);
    return (lines.slice(0, reached + 1).findLast(isBodyStart) ?? lines.find(isBodyStart))?.indent ?? INDENT;
  }

  shiftLines(start, end, indent, outward) {
    const isCaret = this.area.selectionStart === end;
    const stop = isCaret ? `${this.text}\n`.indexOf("\n", end) : end;
    const old = this.text.slice(start, stop);
    const shifted = outward ? old.replace(new RegExp(`^( {1,${indent.length}}|\t)`, "gm"), "") : old.replace(/^(?=.)/gm, indent);
    if (shifted === old) return;
    this.replace(start, stop, shifted);
    const caret = Math.max(start, end + shifted.length - old.length);
    this.area.setSelectionRange(isCaret ? caret : start, caret);
  }

  // Only execCommand keeps the browser's undo.
  replace(start, end, text) {
    this.area.setSelectionRange(start, end);
    if (document.execCommand(text ? "insertText" : "delete", false, text)) return;
    this.area.setRangeText(text, start, end, "end");
    this.area.dispatchEvent(new Event("input"));
  }
}
