// A text area for Python: it numbers its lines, and indents by keyboard.
/* exported Editor */

const INDENT = "    ";

class Editor {
  // `listener` has onChange(text) and onRun().
  constructor(box, listener) {
    Object.assign(this, { listener, area: box.querySelector("textarea"), numbers: box.querySelector(".numbers"), letsGo: false });
    this.area.addEventListener("input", () => {
      this.number();
      listener.onChange(this.area.value);
    });
    this.area.addEventListener("scroll", () => (this.numbers.scrollTop = this.area.scrollTop));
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
    this.number();
  }

  number() {
    this.numbers.textContent = this.text.split("\n").map((_, k) => k + 1).join("\n");
    this.numbers.scrollTop = this.area.scrollTop;
  }

  // Lines count from 1.
  scrollTo(line) {
    this.area.scrollTop = (line - 1) * parseFloat(getComputedStyle(this.area).lineHeight);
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
    if (key === "Enter" && (ctrlKey || metaKey)) {
      this.listener.onRun();
    } else if (key === "Enter") {
      this.replace(start, end, `\n${before.match(/^[ \t]*/)[0]}${/:\s*$/.test(before) ? INDENT : ""}`);
    } else if (key === "Backspace" && start === end && /^( {4})+$/.test(before)) {
      this.replace(start - INDENT.length, end, "");
    } else if (key === "Tab" && !letsGo && !shiftKey && start === end) {
      this.replace(start, end, INDENT.slice(before.length % INDENT.length));
    } else if (key === "Tab" && !letsGo) {
      this.shiftLines(lineStart, end, shiftKey);
    } else {
      return false;
    }
    return true;
  }

  shiftLines(start, end, outward) {
    const isCaret = this.area.selectionStart === end;
    const stop = isCaret ? `${this.text}\n`.indexOf("\n", end) : end;
    const old = this.text.slice(start, stop);
    const shifted = outward ? old.replace(/^( {1,4}|\t)/gm, "") : old.replace(/^(?=.)/gm, INDENT);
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
