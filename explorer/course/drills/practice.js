// A drill with its tally, or an example to build. The tally never leaves the browser.
import { shareLink } from "../../player/hosts.js";
import { Moments } from "../../player/moments.js";
import { element } from "../../player/elements.js";
import { stored } from "../../player/place.js";
import { wordsOf } from "../../player/words.js";

export class Practice extends Moments {
  // `host` also has onLevel(level) and link().
  constructor(root, host) {
    super(root, host);
    this.part(".controls").hidden = false;
    this.part(".levels").addEventListener("change", ({ target }) => host.onLevel(Number(target.value)));
  }

  commands() {
    const { model, buttons } = this.moment;
    const [, next] = this.about.exercise && model === null && buttons.length === 1 ? buttons[0] : [];
    return {
      ...(Number.isInteger(next) && { onward: () => this.choose(next), "answer-1": () => this.choose(next) }),
      ...super.commands(),
      model: () => this.choose(model),
      another: () => this.host.onLeave("another"),
      hint: () => this.stage.narration.say([...this.words, " ", element("strong", wordsOf("course-hint-is")), " ", this.about.hint]),
      link: () => {
        this.handles.send();
        shareLink(this.stage.narration, this.host.link(), wordsOf("course-link-copied"));
      },
    };
  }

  // `about` has either a hint, or the name of an exercise with its address, its level and all its levels.
  load(script, about, moment) {
    this.about = about;
    for (const part of ["[data-do=model]", "[data-do=another]", ".levels"]) this.part(part).hidden = !about.exercise;
    this.part("[data-do=hint]").hidden = !about.hint;
    this.part(".levels").replaceChildren(...(about.levels ?? []).map((level) => new Option(wordsOf("course-level", { level }), level, false, level === about.level)));
    this.begin(script, moment);
    this.count({ grades: null });
  }

  verdict(isRight) {
    return this.about.exercise ? super.verdict(isRight) : element("strong", wordsOf("course-goal-met"), "right");
  }

  // After a wrong answer the question is still open, so it stays in front of the hint.
  show(number) {
    super.show(number);
    const { moment, script } = this;
    this.part("[data-do=model]").disabled = moment.model === null;
    const task = this.missedTask(moment);
    if (task) this.stage.narration.say([...script.figures[task.figure].frames[task.step].words, element("br"), ...this.words]);
  }

  missedTask(moment) {
    return moment.is_right === false && this.script.moments.find(({ model, grades }) => model === moment.model && grades === null);
  }

  sentenceOf(moment) {
    return [this.missedTask(moment), moment].filter(Boolean).map((each) => super.sentenceOf(each)).join("\n");
  }

  choose(number) {
    super.choose(number);
    this.count(this.moment);
  }

  // Only the first answer to a task counts, and looking at the model answer is a miss.
  count({ grades, is_right: isRight }) {
    const { exercise, address } = this.about;
    if (!exercise) return this.part(".tally").replaceChildren();
    this.tallies = stored("localStorage", "doat tally") ?? this.tallies ?? {};
    const tally = (this.tallies[exercise] ??= { right: 0, all: 0, seen: [] });
    const task = `${address} ${grades}`;
    if (grades !== null && !tally.seen.includes(task)) {
      Object.assign(tally, { right: tally.right + Number(isRight === true), all: tally.all + 1, seen: [...tally.seen.slice(-300), task] });
      stored("localStorage", "doat tally", this.tallies);
    }
    this.part(".tally").textContent = wordsOf("course-tally", { right: tally.right, all: tally.all });
  }
}
