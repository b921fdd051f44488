// The coding exercises: a task with its picture and pseudocode, one draft for all stages, and the verdict.
import { Editor } from "./editor.js";
import { withLetters } from "../../../player/glossary.js";
import { element } from "../../../player/elements.js";
import { stored } from "../../../player/place.js";
import { Sandbox } from "./sandbox.js";
import { Stage } from "../../../player/stage.js";
import { Ticks } from "./ticks.js";
import { Verdicts } from "./verdicts.js";
import { wordsOf } from "../../../player/words.js";

const DRAFT = "doat answer";
// The judge stops an endless loop by its steps. These limits are for code that takes none.
const PATIENCE_MS = { start: 90_000, load: 120_000, small: 60_000, large: 240_000 };
const MOST_UNFOLDED = 10; // lines of pseudocode; a longer list starts folded

export class Coding {
  // `host` has onStage(name), sceneLink(scene) and lessonLink(address), which give addresses, and
  // may have a `remark` on lessons. After onStage, it is for the host to call open(name).
  // `exercises` has the starter, the stages and the judge's words. `runtime()` promises the Sandbox's bytes.
  constructor(root, exercises, runtime, host) {
    Object.assign(this, { root, exercises, host, results: {}, ticks: new Ticks() });
    this.picture = new Stage(root, () => {});
    this.picture.drawing.fixed = true;
    this.sandbox = new Sandbox(root, runtime);
    this.editor = new Editor(this.part(".editor"), { onChange: (text) => this.keep(text), onDrawn: () => this.showTicks(), onRun: () => this.run() });
    this.editor.area.addEventListener("focus", () => this.sandbox.wake());
    this.verdicts = new Verdicts(exercises.words, { onLine: (line) => this.editor.select(line), lessonLink: ({ lesson }) => this.lessonLink(lesson) });
    this.part(".stages").append(...exercises.stages.map(({ name }, k) => {
      const button = element("button", wordsOf("coding-stage", { number: k + 1, name }));
      button.dataset.name = name;
      button.addEventListener("click", () => this.host.onStage(name));
      return button;
    }));
    this.restore();
    // Another tab may be at work on the same draft.
    addEventListener("storage", ({ key }) => (key === DRAFT ? this.restore() : this.showTicks()));
    const commands = {
      run: () => this.run(),
      stop: () => this.stop(wordsOf("coding-stopped")),
      example: () => this.show(null),
      download: () => this.download(),
    };
    root.addEventListener("click", ({ target }) => commands[target.closest("[data-do]")?.dataset.do]?.());
  }

  part(selector) {
    return this.root.querySelector(selector);
  }

  restore() {
    const draft = (stored("localStorage", DRAFT) ?? globalThis.doatDraft)?.text;
    this.editor.text = draft?.trim() ? draft : this.exercises.starter;
  }

  keep(text) {
    globalThis.doatDraft = { text };
    if (stored("localStorage", DRAFT, { text })?.text !== text) this.part("#editor-keys").textContent = wordsOf("coding-no-storage");
  }

  showTicks() {
    const passed = this.ticks.passedIn(this.editor.text);
    [...this.part(".stages").children].forEach((button, k) => {
      const { name } = button.dataset;
      const hasPassed = button.toggleAttribute("data-passed", passed.includes(name));
      button.ariaLabel = hasPassed ? wordsOf("coding-stage-passed", { number: k + 1, name }) : null;
    });
    this.part(".all-passed").hidden = !this.exercises.stages.every(({ name }) => passed.includes(name));
  }

  // In a tab of its own, so that the verdict stays.
  lessonLink(address) {
    const link = Object.assign(element("a", wordsOf("coding-lesson")), { href: this.host.lessonLink(address), target: "_blank", rel: "noopener" });
    return [link, ` ${this.host.remark ?? ""}`];
  }

  open(name) {
    const { stages } = this.exercises;
    const stage = stages.find((each) => each.name === name) ?? stages[0];
    const start = this.editor.text.split("\n").findIndex((line) => line.startsWith(`def ${stage.name}(`)) + 1;
    // An editor that was out of the page has lost its place.
    if (stage !== this.stage || !this.editor.area.scrollTop) this.editor.scrollTo(start);
    if (stage === this.stage) return;
    this.stop();
    this.stage = stage;
    this.root.dataset.stage = stage.name;
    for (const button of this.part(".stages").children) button.setAttribute("aria-current", button.dataset.name === stage.name ? "step" : "false");
    const idea = Object.assign(element("a", wordsOf("coding-idea")), { href: this.host.sceneLink(stage.idea) });
    this.part(".task").replaceChildren(stage.task, " ", idea);
    this.showPseudocode(stage);
    this.show(null);
    this.picture.load(stage.picture);
    this.picture.show(0, stage.picture.frames[0]);
    this.picture.narration.say(stage.picture.frames[0].words);
  }

  showPseudocode({ pseudocode, advice }) {
    Object.assign(this.part(".advice"), { textContent: advice, hidden: !advice });
    const indented = (text) => text.replaceAll("  ", "\u2003");
    this.part(".recipe ol").replaceChildren(...pseudocode.map(([line, details]) => {
      const [item, body] = [element("li"), element("pre")];
      body.append(...withLetters(indented(details)));
      item.appendChild(Object.assign(element("details"), { open: pseudocode.length <= MOST_UNFOLDED })).append(element("summary", indented(line)), body);
      return item;
    }));
    this.part(".recipe").scrollTop = 0;
  }

  // The results so far and a remark, in place of the example. Null brings that back.
  show(results, remark) {
    const sections = Object.values(results ?? {}).map((result) => this.verdicts.sectionOf(result, this.stage.tests));
    this.part(".verdicts").replaceChildren(...sections, ...(remark ? [element("p", remark)] : []));
    this.root.toggleAttribute("data-judged", Boolean(results));
    this.part("[data-do=example]").hidden = !results;
  }

  run() {
    const [{ tests }, source] = [this.stage, this.editor.text];
    const calls = { small: tests.cases.length, large: tests.families.flatMap(({ cases }) => cases).length };
    const wait = (kind, remark) => {
      clearTimeout(this.patience);
      this.patience = setTimeout(() => this.stop(remark), PATIENCE_MS[kind]);
    };
    this.results = {};
    this.show(this.results, wordsOf("coding-running"));
    this.setBusy(true);
    wait("start", wordsOf("coding-no-worker"));
    this.sandbox.start({ source, stage: tests }, ({ isForbidden, crash: cause, done, result, begins }) => {
      if (isForbidden) this.stop(wordsOf("coding-no-worker"));
      if (cause) this.stop(wordsOf("coding-engine-failed", { cause }));
      if (done) this.stop();
      if (result) this.note(result, source);
      if (begins) wait(begins, begins === "load" ? wordsOf("coding-slow-load") : wordsOf("coding-slow-call"));
      if (calls[begins]) this.part("progress").value += 0.5 / calls[begins];
    });
  }

  note(result, source) {
    this.results[result.name] = result;
    this.show(this.results);
    const statuses = Object.values(this.results).map(({ status }) => status);
    if (statuses.includes("failed")) this.ticks.note(this.stage.name, source, false);
    else if (statuses.join() === "passed,passed") this.ticks.note(this.stage.name, source, true);
    this.showTicks();
  }

  stop(remark) {
    clearTimeout(this.patience);
    this.sandbox.stop();
    this.setBusy(false);
    if (remark) this.show(this.results, remark);
  }

  leave() {
    this.stop();
    this.sandbox.sleep();
  }

  setBusy(isBusy) {
    if (!isBusy && this.part("[data-do=stop]").matches(":focus")) this.part("[data-do=run]").focus();
    this.root.toggleAttribute("data-running", isBusy);
    this.part("[data-do=stop]").disabled = !isBusy;
    Object.assign(this.part("progress"), { hidden: !isBusy, value: 0 });
  }

  download() {
    const href = URL.createObjectURL(new Blob([this.editor.text], { type: "text/x-python" }));
    Object.assign(element("a"), { href, download: "answer.py" }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  }
}
