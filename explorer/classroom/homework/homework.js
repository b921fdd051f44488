// The homework's screens: the id, one task at a time, and the code. It never judges an answer.
import { plainId, utf8 } from "./code.js";
import { Work } from "./work.js";
import { element } from "../../player/elements.js";
import { stored } from "../../player/place.js";
import { Stage } from "../../player/stage.js";
import { wordsOf } from "../../player/words.js";

const PLACE_IN_HOMEWORK = "doat homework place";
const LEAST_FOR_GRAPH_AND_PLOT = 600; // pixels

// A plot holds all the numbers of its task, so on a phone it gets all the room.
function plotAlone(figure) {
  const { scene, frames: [frame] } = figure;
  const parts = frame.shot.parts.filter((number) => scene.panels[scene.parts[number].panel].is_plot);
  if (!parts.length) return figure;
  const views = [{ ...scene.views[0], beside: false, share: 0 }];
  return { ...figure, scene: { ...scene, views }, frames: [{ ...frame, shot: { ...frame.shot, parts } }] };
}

export class Homework {
  constructor(root, homework) {
    Object.assign(this, { root, homework, work: null, at: 0, isKept: true });
    this.stage = new Stage(root, ([choice]) => this.pick(choice));
    this.stage.drawing.fixed = true;
    this.part(".steps").append(...homework.tasks.map((_, k) => {
      const button = element("button", String(k + 1));
      button.addEventListener("click", () => this.go(k));
      return button;
    }));
    const start = () => this.start(this.part("[name=student]").value);
    this.on("click", "[data-do=start]", start);
    this.onEnter("[name=student]", start);
    this.onEnter(".numbers", () => this.goOn());
    this.on("click", "[data-do=back]", () => this.go(this.at - 1));
    this.on("click", "[data-do=forward]", () => this.go(this.at + 1));
    this.on("click", "[data-do=change-id]", () => this.askForId());
    this.on("click", "[data-do=copy]", () => this.copy());
    this.on("focus", "textarea", () => this.part("textarea").select());
    // Or a second tab would write its old answers over the new ones.
    addEventListener("storage", ({ key }) => {
      if (!this.work || key !== this.work.memory) return;
      this.work.recall();
      this.show();
    });
    this.resume();
  }

  part(selector) {
    return this.root.querySelector(selector);
  }

  on(type, selector, act) {
    this.part(selector).addEventListener(type, act);
  }

  // In place of a form, which a course system's sandboxed frame may not submit.
  onEnter(selector, act) {
    this.on("keydown", selector, ({ key, isComposing }) => key === "Enter" && !isComposing && act());
  }

  tell(words) {
    this.part(".status").textContent = words || (this.isKept ? "" : wordsOf("homework-not-kept"));
  }

  showScreen(name) {
    for (const each of ["welcome", "task", "hand-in"]) this.part(`.${each}`).hidden = each !== name;
    this.part("nav").hidden = name === "welcome";
    this.root.dataset.screen = name;
  }

  // Only this tab remembers the id, since the next visitor to a shared computer is someone else.
  resume() {
    const { student, at } = stored("sessionStorage", PLACE_IN_HOMEWORK) ?? {};
    if (student) this.start(student, at);
    else this.askForId();
  }

  askForId() {
    this.part("[name=student]").value = this.work?.student ?? "";
    this.work = null;
    stored("sessionStorage", PLACE_IN_HOMEWORK, {});
    this.showScreen("welcome");
    this.tell("");
    this.part("[name=student]").focus();
  }

  start(typed, at = undefined) {
    const student = plainId(typed);
    if (!student) return this.tell(wordsOf("homework-id-missing"));
    if (utf8(student).length > this.homework.mostIdBytes) return this.tell(wordsOf("homework-id-too-long"));
    this.work = new Work(student, this.homework);
    this.isKept = this.work.keep();
    const seed = this.homework.seed;
    this.part(".owner span").textContent = wordsOf("homework-owner", { student: `\u2068${student}\u2069`, seed });
    this.go(at ?? this.unfinished()[0] ?? this.homework.tasks.length);
  }

  unfinished() {
    return [...this.homework.tasks.keys()].filter((k) => !this.work.isFinished(k));
  }

  // After the last task comes the code.
  go(at) {
    this.at = at;
    stored("sessionStorage", PLACE_IN_HOMEWORK, { student: this.work.student, at });
    this.show();
    this.part(`.${this.root.dataset.screen} h2`).focus({ preventScroll: true });
    scrollTo(0, 0);
  }

  // Enter leads through a task's fields, and from the last one to the next task.
  goOn() {
    const fields = [...this.root.querySelectorAll(".numbers input")];
    const next = fields[fields.indexOf(document.activeElement) + 1];
    if (next) next.focus();
    else if (!this.part("[aria-invalid=true]")) this.go(this.at + 1);
  }

  show() {
    const { at, homework: { tasks } } = this;
    this.root.dataset.task = tasks[at]?.name ?? "";
    this.part("[data-do=back]").disabled = at === 0;
    this.part("[data-do=forward]").disabled = at === tasks.length;
    this.part("[data-do=forward]").textContent = at < tasks.length - 1 ? wordsOf("homework-next") : wordsOf("homework-finish");
    if (at < tasks.length) this.showTask();
    else this.showCode();
    this.showSteps();
  }

  showSteps() {
    [...this.part(".steps").children].forEach((button, k) => {
      const number = k + 1;
      const isDone = button.toggleAttribute("data-done", this.work.isFinished(k));
      button.ariaLabel = isDone ? wordsOf("homework-step-done", { number }) : wordsOf("homework-step-open", { number });
      button.ariaCurrent = k === this.at ? "step" : null;
    });
  }

  showTask() {
    const { at, stage, homework: { tasks } } = this;
    const { figure, description, choices } = this.work.problems[at];
    const { title, legend, numbers } = tasks[at];
    this.showScreen("task");
    this.part(".task h2").textContent = wordsOf("homework-heading", { number: at + 1, tasks: tasks.length, title });
    this.part(".drawing").ariaLabel = description;
    this.part(".picking").hidden = choices.length === 0;
    this.part("#legend").textContent = legend;
    this.part(".numbers").replaceChildren(...numbers.map((label, k) => this.field(label, k)));
    this.figure = this.root.clientWidth < LEAST_FOR_GRAPH_AND_PLOT ? plotAlone(figure) : figure;
    stage.load(this.figure);
    stage.narration.say(figure.frames[0].words);
    stage.narration.offer(choices.map(({ label }, k) => [label, () => this.pick(k)]));
    this.showPicks();
    this.checkNumbers();
  }

  field(label, k) {
    const input = Object.assign(element("input"), { inputMode: "numeric", autocomplete: "off", value: this.work.answers[this.at].typed[k] });
    input.addEventListener("input", () => {
      this.work.answers[this.at].typed[k] = input.value;
      this.changed();
    });
    const labelled = element("label", label);
    labelled.append(input);
    return labelled;
  }

  pick(choice) {
    this.work.toggle(this.at, choice);
    this.showPicks();
    this.changed();
  }

  changed() {
    this.isKept = this.work.keep();
    this.checkNumbers();
    this.showSteps();
  }

  showPicks() {
    const [{ shot }] = this.figure.frames;
    const { choices } = this.work.problems[this.at];
    const { picks } = this.work.answers[this.at];
    const lit = [...shot.lit, ...picks.flatMap((pick) => choices[pick].lit)];
    this.stage.show(0, { shot: { ...shot, lit }, words: [] });
    [...this.stage.narration.choices.children].forEach((button, k) => (button.ariaPressed = picks.includes(k)));
  }

  checkNumbers() {
    for (const input of this.root.querySelectorAll(".numbers input")) {
      input.ariaInvalid = input.value.trim() !== "" && this.work.numberIn(input.value) === null;
    }
    const most = this.homework.largestNumber;
    this.tell(this.part("[aria-invalid=true]") && wordsOf("homework-bad-number", { most }));
  }

  showCode() {
    const open = this.unfinished().map((k) => String(k + 1));
    const numbers = new Intl.ListFormat(document.documentElement.lang).format(open);
    this.showScreen("hand-in");
    this.part(".unfinished").toggleAttribute("data-open", open.length > 0);
    this.part(".unfinished").textContent = open.length ? wordsOf("homework-unfinished", { numbers }) : wordsOf("homework-finished");
    this.part("textarea").value = this.work.code();
    this.tell("");
  }

  // The clipboard is closed to pages on plain HTTP, and in some frames.
  async copy() {
    const field = this.part("textarea");
    const isCopied = await navigator.clipboard?.writeText(field.value).then(() => true, () => false);
    if (!isCopied) field.focus();
    this.tell(isCopied ? wordsOf("homework-copied") : wordsOf("homework-copy-yourself"));
  }
}
