// A lesson that shows what an address says, and writes its steps there. It is the same in Explore,
// in the course and in a file.
import { MOST_OPEN_ROWS } from "generated";
import { readBack } from "./place.js";
import { Player } from "./player.js";
import { WhatIf } from "./what_if.js";
import { wordsOf } from "./words.js";

const SWITCHES = ["predict", "key", "map"];

export class AddressedPlayer extends Player {
  // Beside a Player's, `host` has the address's fields(), and note(changes, { push }) to write them;
  // graph(), which names the one that they mean; and lessonAt(fields), which promises what the route
  // would answer, or nothing if that is still to come. It may have the usualStep(), which needs no
  // field, and ask(fields) where there is a solver.
  constructor(root, host, memory) {
    super(root, { ...host, onStep: () => this.noteStep(), onAction: (kind, values) => this.act(kind, values) }, memory);
    if (host.ask) this.whatIf = new WhatIf(this);
  }

  get addressed() {
    const { change, rows, into } = this.host.fields();
    return JSON.stringify([this.host.graph(), change, rows, into]);
  }

  // Whether the address names another lesson than the one on screen.
  get isLeft() {
    return this.root.shown !== this.addressed;
  }

  get usualStep() {
    return this.host.fields().into ? 0 : this.host.usualStep?.() ?? 0;
  }

  get position() {
    const switches = SWITCHES.map((name) => [name, this.memory[name] ? 1 : null]);
    return { step: this.step === this.usualStep ? null : this.step, show: this.detail, ...Object.fromEntries(switches) };
  }

  // For a player that is taken off the page.
  forget() {
    this.pause();
    this.root.shown = null;
  }

  async follow() {
    const { addressed, host } = this;
    if (!this.isLeft) return this.takePosition();
    const answer = await host.lessonAt(host.fields());
    if (!answer || addressed !== this.addressed) return;
    if (answer.lesson?.frames) return this.takePosition(answer);
    // There is no such lesson, so the nearest one opens.
    const { change, rows } = host.fields();
    host.note(change || rows ? { change: null, rows: null } : { into: null });
    await this.follow();
    if (answer.message) this.stage.narration.notify([answer.message], true);
  }

  // In the lesson of this `answer`, or else in the one on screen.
  takePosition(answer) {
    const fields = this.host.fields();
    const step = parseInt(fields.step ?? this.usualStep, 10) || 0;
    const switched = SWITCHES.filter((name) => this.memory[name] !== Number(fields[name]) > 0);
    for (const name of switched) this.memory[name] = !this.memory[name];
    this.isFollowing = true;
    if (answer) {
      this.root.shown = this.addressed;
      this.whatIf?.begin(answer.change, !answer.isFixed);
      this.load(answer.lesson, step, fields.into && (answer.leave ?? wordsOf("course-back-to-tree")));
    } else if (switched.length || step !== this.step) {
      this.showSwitches();
      this.jump(step);
    }
    if ((fields.show ?? null) !== this.detail) this.showDetail(fields.show);
    this.isFollowing = false;
  }

  // After a change, the player has its lesson before the address names it.
  arrive(fields, { lesson, step }) {
    this.isFollowing = true;
    this.settle(lesson, step);
    this.isFollowing = false;
    this.host.note({ ...fields, ...this.position }, { push: true });
    this.root.shown = this.addressed;
  }

  noteStep() {
    document.body.toggleAttribute("data-predicting", this.memory.predict);
    if (!this.isFollowing && !this.isLeft) this.host.note(this.position);
  }

  act(kind, values) {
    if (this.isLeft) return;
    this.host.note({ ...this.changesFor(kind, values), show: null }, { push: true });
    this.follow();
  }

  // What a button changes that leads into a probe's lesson, out of it, or into a row.
  changesFor(kind, values) {
    const { step, lesson: { chapters } } = this;
    const fields = this.host.fields();
    const back = readBack(fields.back);
    if (kind === "into") return { into: values.join("-"), back: step, step: null };
    if (kind === "leave") return { into: null, back: null, step: back.step || null, tab: back.tab };
    const rows = [...(fields.rows?.split("-").map(Number) ?? []), values[0] + 1];
    // The row's first step takes the place of this one, unless a row above has to close.
    const closed = rows.length > MOST_OPEN_ROWS ? chapters.findIndex(([, , row]) => row === rows[0] - 1) : -1;
    const fewer = closed >= 0 && rows[0] <= values[0] ? chapters[closed + 1][1] - chapters[closed][1] - 1 : 0;
    return { rows: rows.slice(-MOST_OPEN_ROWS).join("-"), step: step - fewer };
  }
}
