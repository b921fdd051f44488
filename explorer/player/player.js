// Steps through the frames of a lesson.
import { clamp } from "./camera.js";
import { glideFrom, isSameGraph, vertexSpots } from "./gliding.js";
import { Handles } from "./handles.js";
import { shareLink } from "./hosts.js";
import { element } from "./elements.js";
import { withOtherEdge } from "./other_edges.js";
import { Pseudocode } from "./pseudocode.js";
import { Quiz, SKIPPED } from "./quiz.js";
import { Stage } from "./stage.js";
import { wordsOf } from "./words.js";

const STEP_MS = 2500;
export const SWITCHED_OFF = { predict: false, key: false, code: false, map: false };

export class Player {
  // `host` may have onStep(), onSwitch(), onAction(kind, values), onTour(scene), offers(kind, values), onPick(values),
  // link() or else onSave(), and a last button, onward(). `memory` holds the switches, which may outlast this player.
  constructor(root, host, memory = { ...SWITCHED_OFF }) {
    Object.assign(this, { root, host, memory, aside: null, variant: null, edge: 0 });
    this.stage = new Stage(root, (values) => host.onPick(values), (step) => this.jump(step));
    this.handles = new Handles(this.part(".handles"), this.stage.drawing, {});
    this.pseudocode = new Pseudocode(this.part(".code"));
    root.addEventListener("click", (event) => {
      const button = event.composedPath().find((node) => node.localName === "button");
      const menu = this.part(".menu");
      // Zooming takes several clicks.
      if (!event.composedPath().includes(menu) || (button && !button.dataset.do.startsWith("zoom"))) this.closeMenu();
      if (!button) return;
      if (event.detail > 0) this.focus(); // so that Space plays, and does not click again
      if (button.dataset.do) this.run(button.dataset.do);
    });
    this.part(".scrubber").addEventListener("input", ({ target }) => this.jump(Number(target.value)));
    this.part(".chapters").addEventListener("change", ({ target }) => {
      this.jump(Number(target.value));
      if (!target.matches(":focus-visible")) this.closeMenu(); // each arrow key makes a change
    });
    for (const list of root.querySelectorAll("select")) {
      list.addEventListener("pointerdown", () => {
        list.addEventListener("change", () => {
          this.closeMenu();
          this.focus();
        }, { once: true });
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

  closeMenu() {
    const menu = this.part(".menu");
    if (menu.matches(":focus-within")) menu.querySelector("summary").focus();
    menu.open = false;
  }

  // `leave` is the caption of a button that returns to where this lesson was entered.
  load(lesson, step, leave, aside = null) {
    this.pause();
    const before = isSameGraph(this.lesson?.graph, lesson.graph) ? vertexSpots(this.stage.drawing, this.lesson.graph) : new Map();
    Object.assign(this, { lesson, frames: lesson.frames, leave, whole: null, owed: 0, hasShown: false });
    this.quiz = new Quiz(lesson);
    this.root.toggleAttribute("data-still", !lesson.code.length);
    if (lesson.code.length) this.root.dataset.steps = this.frames.length;
    this.part(".scrubber").max = this.frames.length - 1;
    this.part(".counter").style.minWidth = `${2 * String(this.frames.length).length + 2}ch`;
    this.part(".chapters").replaceChildren(...lesson.chapters.map(([title, start]) => new Option(title, start)));
    this.pseudocode.load(lesson.code, lesson.unfolded);
    Object.assign(this.part("[data-do=leave]"), { textContent: leave ?? "", hidden: !leave });
    this.showSwitches();
    this.stage.load(lesson);
    if (before.size) this.stage.drawing.resize(); // now, since a later one would end the glide
    this.show(step, aside);
    glideFrom(before, this.stage.drawing, lesson.graph);
  }

  // During a drag, one step of another lesson stands in for the step on screen. `whole` keeps the lesson.
  glimpse(lesson, step) {
    const { drawing } = this.stage;
    const { look } = drawing;
    this.pause();
    this.whole ??= this.lesson;
    const changes = lesson.frames.slice(0, step + 1).flatMap((frame) => frame.changes);
    this.frames = this.whole.frames.map((_, k) => (k === this.step ? { ...lesson.frames[step], changes } : { changes: [], key: true }));
    this.lesson = { ...lesson, frames: this.frames, chapters: this.whole.chapters };
    this.quiz = new Quiz(this.lesson);
    this.root.toggleAttribute("data-touched", true);
    this.stage.load(this.lesson);
    drawing.look = look;
    this.show(this.step, this.aside < this.frames[this.step].asides.length ? this.aside : null);
  }

  // The lesson after a change. An open reason stays open, and steps that were asked for meanwhile are taken.
  settle(lesson, step) {
    const { aside, owed } = this;
    this.root.toggleAttribute("data-touched", true);
    this.load(lesson, step + owed, this.leave, owed || !(aside < lesson.frames[step].asides.length) ? null : aside);
  }

  showSwitches() {
    const { memory, lesson: { scene: { views } } } = this;
    for (const name of ["predict", "key", "code"]) this.part(`[data-do=${name}]`).setAttribute("aria-checked", memory[name]);
    this.part(".code").hidden = !memory.code;
    this.whatIf?.tell();
    const other = views[(memory.map + 1) % views.length];
    this.part("[data-do=view]").textContent = other.name;
  }

  change(name, value) {
    this.memory[name] = value;
    this.showSwitches();
    this.showDetail(this.aside === null ? this.detail : null);
    if (name !== "code") this.host.onSwitch?.();
  }

  get asking() {
    return this.memory.predict && this.quiz.isOpen(this.frames[this.step].question);
  }

  // The next step, or the previous one, among those that are not skipped.
  neighbour(direction) {
    let step = this.step + direction;
    while (this.memory.key && this.frames[step] && !this.frames[step].key) step += direction;
    return step;
  }

  // Returns false if the command means nothing just now.
  run(command) {
    const { memory, stage: { drawing } } = this;
    const starts = this.lesson.chapters.map(([, start]) => start);
    const [, group, detail] = command.match(/^(answer|pan)-(.*)/) ?? [];
    if (group === "answer") return this.asking && this.answer(detail - 1);
    if (group === "pan") return drawing.pan(...{ left: [-0.2, 0], right: [0.2, 0], up: [0, -0.2], down: [0, 0.2] }[detail]);
    return {
      first: () => this.jump(0),
      back: () => this.jump(this.neighbour(-1)),
      next: () => (this.asking ? this.part(".choices button").focus() : this.jump(this.neighbour(1))),
      // A presenter's remote has no keys to answer with.
      onward: () => (this.asking ? this.answer(SKIPPED) : this.jump(this.neighbour(1))),
      last: () => this.jump(Infinity),
      skip: () => this.jump(starts.find((start) => start > this.step) ?? Infinity),
      rewind: () => this.jump(starts.findLast((start) => start < this.step) ?? 0),
      play: () => (this.timer ? this.pause() : this.play()),
      why: () => !this.asking && this.explain(this.aside === null ? 0 : this.aside + 1),
      close: () => (this.part(".menu").open ? this.closeMenu() : this.aside !== null && this.explain(null)),
      predict: () => this.change("predict", !memory.predict),
      key: () => this.change("key", !memory.key),
      code: () => this.change("code", !memory.code),
      view: () => this.change("map", !memory.map),
      "previous-edge": () => this.turnToEdge(-1),
      "next-edge": () => this.turnToEdge(1),
      "zoom-in": () => drawing.zoomBy(2),
      "zoom-out": () => drawing.zoomBy(0.5),
      fullscreen: () => (document.fullscreenElement ? document.exitFullscreen() : this.root.requestFullscreen()),
      link: () => this.copyLink(),
      undo: () => this.whatIf.undo(),
      reset: () => this.whatIf.reset(),
      leave: () => this.host.onAction("leave"),
    }[command]();
  }

  jump(step) {
    if (this.whole) return void (this.owed += step - this.step);
    this.pause();
    this.root.removeAttribute("data-touched");
    this.show(step);
  }

  play() {
    if (this.whole) return;
    if (this.step === this.frames.length - 1) this.show(0);
    const wait = () => {
      if (this.asking || this.step === this.frames.length - 1 || !this.root.isConnected) return this.pause();
      this.timer = setTimeout(() => {
        if (!this.asking) this.show(this.neighbour(1));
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
    this.part("[data-do=play]").setAttribute("aria-label", playing ? wordsOf("player-pause") : wordsOf("player-play"));
  }

  answer(choice) {
    this.quiz.record(this.frames[this.step].question, choice);
    this.jump(this.step + 1);
  }

  explain(aside) {
    this.pause();
    this.show(this.step, aside < this.frames[this.step].asides.length ? aside : null);
  }

  turnToEdge(direction) {
    const count = this.frames[this.step].other_edges.edges.length + 1;
    this.show(this.step, null, null, (this.edge + direction + count) % count);
  }

  // What is open within the step, as an address holds it. Null if the step is as it opens.
  get detail() {
    if (this.aside !== null) return `why-${this.aside + 1}`;
    if (this.edge) return `edge-${this.edge}`;
    return this.variant?.shot ? `variant-${this.frames[this.step].variants.indexOf(this.variant) + 1}` : null;
  }

  showDetail(detail) {
    const [kind, number] = detail?.split("-") ?? [];
    const { asides, other_edges: others } = this.frames[this.step];
    const aside = kind === "why" && !this.asking && number - 1 in asides ? number - 1 : null;
    this.show(this.step, aside, kind === "variant" ? number - 1 : null, kind === "edge" && others?.edges[number - 1] ? Number(number) : 0);
  }

  show(step, aside = null, variant = null, edge = 0) {
    Object.assign(this, { step: clamp(step, 0, this.frames.length - 1), aside, edge });
    const { lesson, memory, stage } = this;
    const frame = edge ? withOtherEdge(lesson, this.frames[this.step], edge) : this.frames[this.step];
    const reason = lesson.asides[frame.asides[aside]];
    const hidden = memory.predict && frame.guarded && !reason?.shot ? lesson.scene.spoilers : [];
    this.variant = frame.variants[variant] ?? frame.variants.find(({ shot }) => !shot);
    const { shot, side } = this.variant?.shot ? this.variant : frame;
    // A reason changes the layout, which the picture must know before it is painted.
    if (this.root.hasAttribute("data-why") !== Boolean(reason)) {
      this.root.toggleAttribute("data-why", Boolean(reason));
      stage.drawing.resize();
    }
    const isAsDrawn = Boolean(frame.as_drawn);
    const before = isAsDrawn === this.isAsDrawn || !this.hasShown ? new Map() : vertexSpots(stage.drawing, lesson.graph);
    Object.assign(this, { isAsDrawn, hasShown: true });
    stage.drawing.view = Number(memory.map || isAsDrawn);
    this.part("[data-do=view]").hidden = lesson.scene.views.length < 2 || isAsDrawn;
    stage.show(this.step, reason?.shot ? reason : { shot, words: frame.words }, hidden);
    glideFrom(before, stage.drawing, lesson.graph);
    if (!lesson.code.length) return;

    stage.narration.list(side);
    this.offerVariants(frame);
    this.offerEdges(frame);
    this.pseudocode.point(frame.line);
    this.root.toggleAttribute("data-asking", Boolean(this.asking));
    stage.narration.cite(!reason && frame.in_paper);
    if (reason) this.giveReason(frame, reason);
    else this.narrate(frame);
    this.showPosition();
    if (!this.whole) this.host.onStep?.();
  }

  offerVariants({ variants }) {
    const holder = this.part(".variants");
    const hadFocus = holder.matches(":focus-within");
    holder.replaceChildren(...variants.map((variant, k) => {
      const button = Object.assign(element("button", variant.label), { ariaPressed: variant === this.variant });
      button.addEventListener("click", () => {
        this.pause();
        this.show(this.step, null, k);
      });
      return button;
    }));
    if (hadFocus) (holder.querySelector("[aria-pressed=true]") ?? this.root).focus({ preventScroll: true });
  }

  offerEdges({ other_edges: others }) {
    const holder = this.part(".best-edges");
    if (!others && holder.matches(":focus-within")) this.focus();
    holder.hidden = !others;
    if (others) holder.children[1].textContent = wordsOf("player-best-edge", { number: this.edge + 1, count: others.edges.length + 1 });
  }

  // At the end of the table's first row, if later steps only repeat it.
  get offersToSkip() {
    const [, secondRow] = Object.values(this.lesson.inset?.starts ?? {});
    return !this.memory.key && this.step + 1 === secondRow && this.frames.some((frame, step) => step >= secondRow && !frame.key);
  }

  skipRepeats() {
    this.change("key", true);
    this.jump(this.neighbour(1));
    this.stage.narration.notify([wordsOf("player-skip-repeats-notice")]);
  }

  showPosition() {
    const { chapters } = this.lesson;
    this.part(".scrubber").value = this.step;
    this.part(".counter").textContent = `${this.step} / ${this.frames.length - 1}`;
    // On a long path, the one row that is told in full is the winner.
    chapters.forEach(([title, start], k) => {
      const [option, text] = [this.part(".chapters")[k], this.memory.predict && start > this.step ? wordsOf("player-chapter-number", { number: k + 1 }) : title];
      if (option.text !== text) option.text = text;
    });
    this.part(".chapters").value = chapters.findLast(([, start]) => start <= this.step)[1];
    this.part(".chapter").textContent = this.part(".chapters").selectedOptions[0].text;
    this.root.dataset.step = this.step;
  }

  narrate(frame) {
    const words = [...frame.words];
    const offered = frame.actions
      .filter((_, k) => k === (this.variant?.action ?? k))
      .filter(([, kind, values]) => this.host.offers?.(kind, values) ?? true);
    let buttons = offered.map(([label, kind, values]) => [label, () => this.host.onAction(kind, values)]);
    if (this.offersToSkip) buttons.unshift([wordsOf("player-skip-repeats"), () => this.skipRepeats()]);
    if (this.step === this.frames.length - 1 && this.host.onward?.()) buttons.unshift(this.host.onward());
    if (frame.asides.length) buttons.push([wordsOf("player-why"), () => this.explain(0), "Y", "why"]);
    if (this.memory.predict) {
      const verdict = this.quiz.verdict(this.frames[this.step - 1]?.question);
      if (verdict) words.unshift(element("strong", verdict.text, verdict.look), " ");
      if (this.step === this.frames.length - 1) words.push(" ", element("strong", this.quiz.score()));
    }
    if (this.asking) {
      words.push(" ", element("strong", frame.question.prompt));
      buttons = frame.question.choices.map((label, k) => [label, () => this.answer(k), k + 1]);
      buttons.push([wordsOf("player-show-me"), () => this.answer(SKIPPED)]);
    }
    this.stage.narration.offer(buttons);
    this.stage.narration.say(words);
  }

  // The step's other reasons are listed by their questions, so that none is missed.
  giveReason(frame, { idea, statement, title, words }) {
    const buttons = frame.asides.flatMap((number, k) => (
      k === this.aside ? [] : [[this.lesson.asides[number].title, () => this.explain(k), k === this.aside + 1 && "Y", "reason"]]
    ));
    if (this.host.onTour) buttons.push([wordsOf("player-in-course"), () => this.host.onTour(idea)]);
    buttons.push([wordsOf("player-close"), () => this.explain(null), "Escape"]);
    this.stage.narration.offer(buttons);
    const heading = element("strong", title, "title");
    heading.append(" ", element("cite", statement));
    this.stage.narration.say([heading, " ", ...words]);
  }

  copyLink() {
    const { narration } = this.stage;
    const link = this.host.link();
    const save = Object.assign(element("button", wordsOf("player-save")), { onclick: this.host.onSave });
    if (link) shareLink(narration, link, wordsOf("player-copied"));
    else narration.notify([wordsOf("player-too-large"), " ", save], true);
  }
}
