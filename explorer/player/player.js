// Shows the frames of a lesson. Each frame is complete, so any route to a step gives one picture.

const STEP_MS = 2000;

function element(tag, text, className) {
  const made = document.createElement(tag);
  if (text) made.textContent = text;
  if (className) made.className = className;
  return made;
}

// Frames travel as their changes, and are made complete before anything is shown.
function completeFrames(lesson) {
  let states = new Uint8Array(lesson.scene.marks);
  return lesson.frames.map((frame) => {
    states = states.slice();
    frame.marks.forEach((mark, k) => { states[mark] = frame.states[k]; });
    return { ...frame, states };
  });
}

class Player {
  // `host` may have onStep(step), onAction(action), onPick(values) and link(step).
  // `memory` holds what should outlast this player: the switch, the view and the answers.
  constructor(root, host, memory) {
    Object.assign(this, { root, host, memory });
    this.drawing = new Drawing(this.part(".drawing"), (values) => host.onPick(values));
    root.addEventListener("click", (event) => {
      const button = event.target.closest("button");
      if (!button) return;
      if (event.detail > 0) this.focus(); // so that Space plays, and does not click again
      if (button.dataset.do) this.run(button.dataset.do);
    });
    this.part(".scrubber").addEventListener("input", ({ target }) => this.jump(Number(target.value)));
    this.part(".chapters").addEventListener("change", ({ target }) => this.jump(Number(target.value)));
    for (const list of root.querySelectorAll("select")) {
      list.addEventListener("pointerdown", () => {
        list.addEventListener("change", () => this.focus(), { once: true });
      });
    }
    this.part("[data-do=link]").hidden = !host.link;
    this.part("[data-do=fullscreen]").hidden = !document.fullscreenEnabled;
  }

  part(selector) {
    return this.root.querySelector(selector);
  }

  focus() {
    this.root.focus({ preventScroll: true });
  }

  // `leave` is the caption of a button that returns to where this lesson was entered.
  load(lesson, step, leave) {
    this.pause();
    this.lesson = lesson;
    this.frames = completeFrames(lesson);
    this.memory.answers[lesson.id] ??= new Map();
    this.quiz = new Quiz(this.frames, this.memory.answers[lesson.id]);
    this.root.toggleAttribute("data-still", !lesson.code.length);
    if (lesson.code.length) this.root.dataset.steps = this.frames.length;
    this.part(".scrubber").max = this.frames.length - 1;
    this.part(".counter").style.minWidth = `${2 * String(this.frames.length).length + 2}ch`;
    this.part(".chapters").replaceChildren(...lesson.chapters.map(([title, start]) => new Option(title, start)));
    this.part(".code").replaceChildren(...lesson.code.map((line) => element("li", line.replaceAll("  ", "\u2003"))));
    this.part(".legend").replaceChildren(...lesson.legend.map(([shape, state, meaning]) => {
      const item = element("li", meaning);
      item.prepend(legendSample(shape, state));
      return item;
    }));
    Object.assign(this.part("[data-do=leave]"), { textContent: leave ?? "", hidden: !leave });
    this.loadView();
    this.show(step);
  }

  loadView() {
    const { views } = this.lesson.scene;
    const view = this.memory.view % views.length;
    const other = views[(view + 1) % views.length];
    Object.assign(this.part("[data-do=view]"), { textContent: other.name, hidden: views.length < 2 });
    this.drawing.load(this.lesson.scene, view);
  }

  get asking() {
    return this.memory.predicting && this.quiz.isOpen(this.frames[this.step].question);
  }

  // Returns false if the command means nothing just now.
  run(command) {
    const starts = this.lesson.chapters.map(([, start]) => start);
    const [, group, detail] = command.match(/^(answer|pan)-(.*)/) ?? [];
    if (group === "answer") return this.asking && this.answer(detail - 1);
    if (group === "pan") {
      const [right, down] = { left: [-1, 0], right: [1, 0], up: [0, -1], down: [0, 1] }[detail];
      return this.drawing.zoom > 1 && this.drawing.pan(right, down);
    }
    return {
      first: () => this.jump(0),
      back: () => this.jump(this.step - 1),
      next: () => (this.asking ? this.part(".choices button").focus() : this.jump(this.step + 1)),
      last: () => this.jump(Infinity),
      skip: () => this.jump(starts.find((start) => start > this.step) ?? Infinity),
      rewind: () => this.jump(starts.findLast((start) => start < this.step) ?? 0),
      play: () => (this.timer ? this.pause() : this.play()),
      predict: () => {
        this.memory.predicting = !this.memory.predicting;
        this.show(this.step);
      },
      view: () => {
        this.memory.view += 1;
        this.loadView();
        this.show(this.step);
      },
      "zoom-in": () => this.drawing.zoomBy(2),
      "zoom-out": () => this.drawing.zoomBy(0.5),
      fullscreen: () => (document.fullscreenElement ? document.exitFullscreen() : this.root.requestFullscreen()),
      link: () => this.copyLink(),
      leave: () => this.host.onAction({ kind: "leave", values: [], step: this.step }),
    }[command]();
  }

  jump(step) {
    this.pause();
    this.show(step);
  }

  play() {
    if (this.step === this.frames.length - 1) this.show(0);
    const wait = () => {
      if (this.asking || this.step === this.frames.length - 1 || !this.root.isConnected) return this.pause();
      this.timer = setTimeout(() => {
        if (!this.asking) this.show(this.step + 1);
        wait();
      }, STEP_MS / this.part(".speed").value);
      this.showPlaying(true);
    };
    wait();
  }

  pause() {
    clearTimeout(this.timer);
    this.timer = null;
    this.showPlaying(false);
  }

  showPlaying(playing) {
    this.root.toggleAttribute("data-playing", playing);
    this.part("[data-do=play]").setAttribute("aria-label", playing ? "Pause" : "Play");
  }

  answer(choice) {
    this.quiz.record(this.frames[this.step].question, choice);
    this.jump(this.step + 1);
  }

  show(step) {
    this.step = Math.min(Math.max(step, 0), this.frames.length - 1);
    const frame = this.frames[this.step];
    let { states } = frame;
    if (this.memory.predicting && frame.searching) {
      states = states.slice();
      for (const mark of this.lesson.scene.spoilers) states[mark] = 0;
    }
    this.drawing.show(states);
    if (!this.lesson.code.length) return;

    this.part(".stack").replaceChildren(...frame.stack.map(([name, value, look]) => {
      const row = element("li", "", look);
      row.append(element("b", name), element("span", value));
      return row;
    }));
    [...this.part(".code").children].forEach((line, k) => {
      line.setAttribute("aria-current", k === frame.line ? "step" : "false");
    });
    this.narrate(frame);
    this.part(".scrubber").value = this.step;
    this.part(".counter").textContent = `${this.step} / ${this.frames.length - 1}`;
    this.part(".chapters").value = this.lesson.chapters.findLast(([, start]) => start <= this.step)[1];
    this.part("[data-do=predict]").setAttribute("aria-checked", this.memory.predicting);
    this.root.dataset.step = this.step;
    this.host.onStep?.(this.step);
  }

  narrate(frame) {
    const parts = [frame.sentence];
    let buttons = this.host.onAction ? frame.actions.map(([label, kind, values]) => (
      [label, () => this.host.onAction({ kind, values, step: this.step })]
    )) : [];
    if (this.memory.predicting) {
      const verdict = this.quiz.verdict(this.frames[this.step - 1]?.question);
      if (verdict) parts.unshift(element("strong", verdict.text, verdict.look), " ");
      if (this.step === this.frames.length - 1) parts.push(" ", element("strong", this.quiz.score()));
    }
    if (this.asking) {
      parts.push(" ", element("strong", frame.question.prompt));
      buttons = frame.question.choices.map((label, k) => [label, () => this.answer(k), k + 1]);
      buttons.push(["Show me", () => this.answer(SKIPPED)]);
    }
    this.part(".sentence").replaceChildren(...parts);
    this.offer(buttons);
  }

  offer(buttons) {
    const choices = this.part(".choices");
    if (choices.matches(":focus-within")) this.focus();
    choices.replaceChildren(...buttons.map(([label, act, key]) => {
      const button = element("button", label);
      if (key) Object.assign(button, { ariaKeyShortcuts: key, title: `Key ${key}` });
      button.addEventListener("click", act);
      return button;
    }));
  }

  async copyLink() {
    const link = this.host.link(this.step);
    const sentence = this.part(".sentence");
    if (!link) {
      sentence.textContent = "This graph is too large for a link. Save it as a file, and share that.";
      return this.offer([["Save as a file", () => this.host.onAction({ kind: "save", values: [], step: this.step })]]);
    }
    // The clipboard is closed to pages on plain HTTP, as in many classrooms. So show the link too.
    const field = Object.assign(element("input"), { value: link, readOnly: true, ariaLabel: "Link" });
    const copied = await navigator.clipboard?.writeText(link).then(() => true, () => false);
    sentence.replaceChildren(copied ? "The link to this step is copied." : "Copy this link:", field);
    if (!copied) field.select();
  }
}

function newMemory() {
  return { predicting: false, view: 0, answers: {} };
}
