// What if a length were another? The server runs the solver again, and the lesson stays with its
// step. The changes stand in the address, so Undo only has to take the last one off.
import { Lengths } from "./lengths.js";
import { readBack, writeBack } from "./place.js";
import { wordsOf } from "./words.js";

const AHEAD_MS = 150;
const listOf = (change) => change.match(/[^_]+_[^_]+/g) ?? [];

export class WhatIf {
  // `player` is an AddressedPlayer. Its host's ask(fields) promises the route's answer on the open graph.
  constructor(player) {
    const { root, stage: { drawing, narration } } = player;
    Object.assign(this, { player, told: null, glimpses: new Map(), turn: 0, waiting: 0, queue: Promise.resolve(), line: player.part(".what-if") });
    this.lengths = new Lengths(root, drawing, {
      onMove: (change, next) => this.preview(change, next),
      onGrab: (next) => this.waiting || this.lookAhead(next),
      onEnd: (change, hasMoved) => {
        if (change || hasMoved) this.go((changes) => [...changes, change]);
        this.glimpses = new Map();
      },
      onRefusal: (words) => narration.notify([words]),
    });
    // The first picture need not wait for handles that are out of sight.
    const showLengths = () => this.line.hidden || this.lengths.show(player.lesson.graph, this.told?.ghosts ?? {});
    requestAnimationFrame(() => setTimeout(() => {
      drawing.afterPaint = showLengths;
      if (drawing.cameras) showLengths();
    }));
    root.addEventListener("keydown", (event) => {
      if (event.key !== "z" || !(event.ctrlKey || event.metaKey) || event.target.matches("input:not([type=range])")) return;
      event.preventDefault();
      this.undo();
    });
  }

  // For a lesson that has come another way, as by Back. Answers that are still under way are stale.
  begin(told = null, isOffered = true) {
    this.line.hidden = this.lengths.layer.hidden = !isOffered;
    Object.assign(this, { turn: this.turn + 1, wanted: undefined, departure: null, glimpses: new Map(), answerMs: 0 });
    this.lengths.letGo();
    this.tell(told);
  }

  tell(told = this.told) {
    this.told = told;
    const words = told ? [told.done, this.player.memory.predict ? "" : told.follows] : [wordsOf("change-hint")];
    this.line.firstElementChild.textContent = words.join(" ").trim();
    this.line.toggleAttribute("data-changed", Boolean(told));
  }

  undo() {
    if (this.told) this.go((changes) => changes.slice(0, -1));
  }

  reset() {
    this.go(() => []);
  }

  // Until the visitor steps on, each change aims at the step that they were last at by choice.
  ask(edit, more = {}) {
    const { player, player: { host } } = this;
    const { change = "", rows = "", into = "", back } = host.fields();
    if (this.departure?.arrivedAt !== player.step) this.departure = { change, rows, back: readBack(back).step, step: player.step, arrivedAt: player.step };
    const { departure } = this;
    const wanted = edit(listOf(change)).filter(Boolean).join("_");
    const fields = { change: wanted, rows, into, from_change: departure.change, from_rows: departure.rows, from_step: departure.step, from_back: departure.back };
    return host.ask({ ...fields, predict: Number(player.memory.predict), ...more }).then((answer) => ({ ...answer, wanted }));
  }

  // One question is under way at a time, and only the newest wish waits behind it.
  preview(change, next) {
    const isWaiting = this.wanted !== undefined;
    this.wanted = change;
    if (isWaiting) return;
    this.inTurn(async () => {
      const { wanted, turn } = this;
      if (wanted === undefined) return;
      this.wanted = undefined;
      const answer = await this.glimpseOf(wanted);
      if (turn !== this.turn) return;
      if (!this.player.whole) this.toldOfWhole = this.told;
      this.tell(answer.change);
      this.player.glimpse(answer.lesson, wanted ? 0 : answer.step);
      this.explain(answer);
      if (wanted === change && this.wanted === undefined) this.lookAhead(next);
    });
  }

  // They are kept until the hand lets go, as it often turns back.
  glimpseOf(change) {
    if (!this.glimpses.has(change)) {
      const start = performance.now();
      const answer = this.ask((changes) => [...changes, change], { drag: change ? 1 : "" });
      answer.then(() => (this.answerMs = performance.now() - start), () => {});
      this.glimpses.set(change, answer);
    }
    return this.glimpses.get(change);
  }

  // While the hand rests, one after another. The larger the graph, the fewer there is time for.
  async lookAhead(changes) {
    const { glimpses } = this;
    const until = (this.looksUntil = performance.now() + AHEAD_MS);
    for (const change of changes.filter(Boolean)) {
      const isWanted = glimpses === this.glimpses && until === this.looksUntil && this.wanted === undefined;
      if (!isWanted || performance.now() + this.answerMs > until) return;
      await this.glimpseOf(change).catch(() => {}); // the hand will hear of it if it goes there
    }
  }

  go(edit) {
    this.wanted = undefined;
    const { turn } = this;
    this.inTurn(async () => {
      const answer = await this.ask(edit);
      if (turn !== this.turn || this.player.isLeft) return;
      this.glimpses = new Map();
      this.departure.arrivedAt = answer.step;
      this.tell(answer.change);
      const { tab, step } = readBack(this.player.host.fields().back);
      const back = step ? { back: writeBack({ tab, step: answer.back ?? 0 }) } : {};
      this.player.arrive({ change: answer.wanted || null, rows: answer.rows || null, ...back }, answer);
      this.explain(answer);
    });
  }

  // Under Predict, the reason could tell how a comparison goes.
  explain({ why }) {
    if (why && !this.player.memory.predict) this.player.stage.narration.notify([why]);
  }

  inTurn(work) {
    const { player } = this;
    this.waiting += 1;
    this.line.ariaBusy = true;
    const fail = ({ message }) => {
      if (player.whole) {
        this.tell(this.toldOfWhole);
        player.settle(player.whole, player.step);
      }
      player.stage.narration.notify([message], true);
    };
    this.queue = this.queue.then(work).catch(fail).finally(() => (this.line.ariaBusy = --this.waiting > 0));
  }
}
