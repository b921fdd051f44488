// Shows the moments of a script. Handles, buttons and clicks choose among them.
import { update } from "./drawing.js";
import { Handles } from "./handles.js";
import { element } from "./elements.js";
import { Stage } from "./stage.js";
import { wordsOf } from "./words.js";

export class Moments {
  // `host` has onMoment(name). It may have onLeave(destination), and onValues(values) for handles that ask the server.
  constructor(root, host) {
    Object.assign(this, { root, host });
    this.stage = new Stage(root, ([moment]) => this.choose(moment));
    this.handles = new Handles(this.part(".handles"), this.stage.drawing, {
      onMoment: (moment) => this.choose(moment),
      onValues: (values) => host.onValues(values),
    });
    this.stage.drawing.fixed = true;
    root.addEventListener("click", ({ target }) => {
      const command = target.closest("[data-do]")?.dataset.do;
      if (command) this.run(command);
    });
    // A held Enter would answer the question that it has only just put up.
    root.addEventListener("keydown", (event) => event.repeat && event.target.matches("button") && event.key === "Enter" && event.preventDefault());
  }

  part(selector) {
    return this.root.querySelector(selector);
  }

  // Returns false if the command means nothing here.
  run(command) {
    const act = this.commands()[command];
    act?.();
    return Boolean(act);
  }

  // A presenter's remote has no keys to answer with, so it reveals the answer.
  commands() {
    const { model, buttons } = this.moment;
    if (model === null) return {};
    const answers = buttons.slice(0, 3).map((_, k) => [`answer-${k + 1}`, () => this.part(".choices").children[k].click()]);
    return { ...Object.fromEntries(answers), onward: () => this.reveal() };
  }

  begin(script, moment = script.start) {
    if (script !== this.script) this.part(".handles").removeAttribute("data-touched");
    this.script = script;
    this.part("h2").textContent = script.title;
    this.keepRoom(moment);
    this.show(moment);
  }

  // The sentence gets the room of the longest that can follow, so the picture never moves under a hand.
  keepRoom(first) {
    const { moments } = this.script;
    const reached = new Set([first]);
    let [longest, hasButtons] = ["", false];
    for (const number of reached) {
      const { buttons, handles, picks } = moments[number];
      const text = this.sentenceOf(moments[number]);
      if (text.length > longest.length) longest = text;
      hasButtons ||= buttons.length > 0;
      const stops = handles.flatMap(({ sends, stops }) => (sends ? [] : stops.map((stop) => stop[2])));
      for (const next of [...stops, ...buttons.map((button) => button[1]), ...Object.values(picks).flat()]) {
        if (next !== null) reached.add(next);
      }
    }
    const narration = this.part(".narration");
    narration.dataset.longest = `${longest} ${wordsOf("course-wrong")}`;
    narration.toggleAttribute("data-buttons", hasButtons);
  }

  sentenceOf({ figure, step, response }) {
    const { frames, terms } = this.script.figures[figure];
    return response ?? frames[step].words.map((word) => (typeof word === "number" ? terms[word][0] : word)).join("");
  }

  // What the student does, unlike what an address brings back.
  choose(number) {
    this.show(number);
    this.host.onMoment(this.moment.name);
  }

  // An answer that was only shown earns no praise.
  reveal() {
    this.choose(this.moment.model);
    if (this.moment.is_right) this.stage.narration.say(this.words.slice(2));
  }

  verdict(isRight) {
    return isRight ? element("strong", wordsOf("course-right"), "right") : element("strong", wordsOf("course-wrong"), "wrong");
  }

  show(number) {
    const { stage, script } = this;
    const moment = (this.moment = script.moments[number]);
    const figure = script.figures[moment.figure];
    const frame = figure.frames[moment.step];
    this.asking = moment.response !== null;
    this.root.dataset.moment = number;
    this.root.toggleAttribute("data-asking", this.asking);
    if (this.part(".lead").textContent !== moment.lead) this.part(".lead").textContent = moment.lead;

    this.root.toggleAttribute("data-side", figure.frames.some(({ side }) => side));
    if (stage.lesson !== figure) stage.load(figure);
    figure.scene.picks = moment.picks;
    stage.drawing.view = Number(moment.on_map);
    this.handles.set(moment.handles);
    stage.show(moment.step, frame);
    stage.narration.list(frame.side);
    this.offer(moment.buttons);
    const verdict = moment.is_right === null ? [] : [this.verdict(moment.is_right), " "];
    this.words = [...verdict, ...(this.asking ? [moment.response] : frame.words)];
    stage.narration.say(this.words);
  }

  offer(buttons) {
    const { choices } = this.stage.narration;
    const focused = choices.querySelector(":focus")?.textContent;
    this.stage.narration.offer(buttons.map(([label, moment, , destination]) => (
      [label, () => (destination ? this.host.onLeave(destination) : this.choose(moment))]
    )));
    const isChoice = buttons.filter(([, , isOn]) => isOn !== null).length > 1;
    buttons.forEach(([label, , isOn], k) => {
      const button = choices.children[k];
      if (isOn !== null && isChoice) button.setAttribute("aria-pressed", isOn);
      else if (isOn !== null) update(button, { role: "switch", "aria-checked": isOn });
    });
    // Someone on a keyboard should not have to find the buttons again.
    const same = [...choices.children].find((button) => button.textContent === focused);
    if (focused) (same ?? choices.firstChild)?.focus({ preventScroll: true });
  }
}
