// Shows the scenes of the tour. Handles, buttons and clicks choose among a scene's moments.

class Tour {
  // `host` may have onScene(number) and onLeave(destination). Scenes count from 1.
  constructor(root, scenes, host) {
    Object.assign(this, { root, scenes, host });
    this.stage = new Stage(root, ([moment]) => this.show(moment));
    this.handles = new Handles(this.part(".handles"), this.stage.drawing, (moment) => this.show(moment));
    this.stage.drawing.fixed = true;
    this.stage.drawing.onPaint = () => this.handles.paint();
    root.dataset.scenes = scenes.length;
    this.part(".scenes").replaceChildren(...scenes.map(({ title }, k) => {
      const button = Object.assign(element("button", String(k + 1)), { title, ariaLabel: `Scene ${k + 1}: ${title}` });
      button.addEventListener("click", () => this.open(k + 1));
      return button;
    }));
    root.addEventListener("click", ({ target }) => {
      const command = target.closest("[data-do]")?.dataset.do;
      if (command) this.run(command);
    });
    this.part("[data-do=fullscreen]").hidden = !document.fullscreenEnabled;
  }

  part(selector) {
    return this.root.querySelector(selector);
  }

  // Returns false if the command means nothing in the tour.
  run(command) {
    const next = () => this.open(this.number + 1);
    return {
      back: () => this.open(this.number - 1),
      next,
      // A presenter's remote passes through the question.
      onward: () => (this.asking ? next() : this.run("question")),
      question: () => this.show(this.asking ? this.explored : this.scene.question),
      fullscreen: () => (document.fullscreenElement ? document.exitFullscreen() : this.root.requestFullscreen()),
    }[command]?.() ?? ["back", "next", "onward", "question"].includes(command);
  }

  open(number) {
    number = clamp(number, 1, this.scenes.length);
    if (number === this.number) return;
    Object.assign(this, { number, scene: this.scenes[number - 1] });
    this.part("h2").textContent = this.scene.title;
    [...this.part(".scenes").children].forEach((button, k) => button.setAttribute("aria-current", k + 1 === number ? "step" : "false"));
    if (this.part(".controls").matches(":focus-within") && [1, this.scenes.length].includes(number)) this.root.focus();
    this.part("[data-do=back]").disabled = number === 1;
    this.part("[data-do=next]").disabled = number === this.scenes.length;
    this.part(".handles").removeAttribute("data-touched");
    this.root.toggleAttribute("data-side", this.scene.figures.some(({ frames }) => frames.some(({ side }) => side)));
    this.root.dataset.scene = number;
    this.show(this.scene.start);
    this.host.onScene?.(number);
  }

  show(number) {
    const { stage, scene } = this;
    const moment = scene.moments[number];
    const figure = scene.figures[moment.figure];
    const frame = figure.frames[moment.step];
    this.asking = moment.response !== null;
    if (!this.asking) this.explored = number;
    this.root.dataset.moment = number;
    this.root.toggleAttribute("data-asking", this.asking);
    if (this.part(".lead").textContent !== moment.lead) this.part(".lead").textContent = moment.lead;
    this.part("[data-do=question]").textContent = this.asking ? "Back to the figure" : "Check yourself";

    if (stage.lesson !== figure) stage.load(figure);
    figure.scene.picks = moment.picks;
    stage.drawing.view = Number(moment.on_map);
    this.handles.set(moment.handles);
    stage.show(moment.step, frame);
    stage.narration.list(frame.side);
    const verdict = moment.is_right === null ? [] : [moment.is_right ? element("strong", "Right. ", "right") : element("strong", "Not quite. ", "wrong")];
    stage.narration.say(this.asking ? [...verdict, moment.response] : frame.words);
    this.offer(moment.buttons.filter(([, , , destination]) => !destination || this.host.onLeave));
  }

  offer(buttons) {
    const { choices } = this.stage.narration;
    const focused = choices.querySelector(":focus")?.textContent;
    this.stage.narration.offer(buttons.map(([label, moment, , destination]) => (
      [label, () => (destination ? this.host.onLeave(destination) : this.show(moment))]
    )));
    buttons.forEach(([label, , isOn], k) => {
      const button = choices.children[k];
      if (isOn !== null && this.asking) button.setAttribute("aria-pressed", isOn);
      else if (isOn !== null) update(button, { role: "switch", "aria-checked": isOn, "aria-label": label });
      if (label === focused) button.focus({ preventScroll: true });
    });
  }
}
