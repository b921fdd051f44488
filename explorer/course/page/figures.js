// Puts a figure beside a page, with the player that suits its kind. One is on screen at a time.
import { Coding } from "../coding/browser/coding.js";
import { changesFor, positionOf, takePosition } from "../../player/addressed.js";
import { Moments } from "../../player/moments.js";
import { Player, newMemory } from "../../player/player.js";
import { Practice } from "../drills/practice.js";
import { WhatIf } from "../../player/what_if.js";
import { wordsOf } from "../../player/words.js";

const PLAYER_OF = { scene: "moments", picture: "moments", drill: "practice", goal: "practice", lesson: "player", code: "coding" };

export class Figures {
  // `course` has note(fields), visit(fields), change(fields), turnTo(fields), link(fields),
  // another(figure), its `host`, the `outline`, the `proofs` and the `stock`.
  constructor(holder, course) {
    Object.assign(this, { holder, course, players: {}, boxes: {}, player: null });
    this.templates = Object.fromEntries([...holder.querySelectorAll("template")].map((each) => [each.dataset.player, each]));
    holder.replaceChildren();
  }

  clear() {
    this.players.player?.pause();
    this.players.coding?.leave();
    this.holder.replaceChildren();
    this.player = this.figure = null;
  }

  // `fields` say where the figure's handles, buttons and steps stand.
  show(figure, payload, fields) {
    const kind = PLAYER_OF[figure.kind];
    if (!this.player || this.player !== this.players[kind]) {
      this.clear();
      this.holder.dataset.player = kind;
      this.holder.append((this.boxes[kind] ??= this.templates[kind].content.firstElementChild.cloneNode(true)));
      this.player = this.players[kind] ??= this.make(kind, this.boxes[kind].querySelector(".doat"), payload);
    }
    Object.assign(this, { figure, payload });
    if (kind === "moments") this.showScript(fields);
    else if (kind === "practice") this.showPractice(fields);
    else if (kind === "player") this.showLesson(fields);
    else this.player.open(figure.name);
  }

  make(kind, root, payload) {
    const { course } = this;
    if (kind === "moments") return new Moments(root, { onMoment: (name) => this.noteMoment(name) });
    if (kind === "player") return this.makePlayer(root);
    if (kind === "coding") {
      return new Coding(root, payload, () => course.stock.source.runtime(), {
        onStage: (stage) => course.turnTo({ code: stage }),
        sceneLink: (scene) => course.link({ tour: scene }),
        lessonLink: (address) => course.host.exploreLink(address),
        remark: course.host.hasServer ? "" : wordsOf("course-lesson-needs-app"),
      });
    }
    return new Practice(root, {
      onMoment: (name) => this.noteMoment(name),
      onLeave: () => course.another(this.figure),
      onLevel: (level) => course.another({ ...this.figure, level }),
      onValues: (values) => course.change({ values: values.join("-") }),
      link: () => course.link(),
    });
  }

  noteMoment(name) {
    if (this.figure.kind === "goal") this.course.note({ values: name });
    else this.course.note({ moment: name === this.firstMoment ? null : name });
    this.course.proofs.showButtons();
  }

  // Whether a scene or a picture waits for the reader's answer.
  get isAsking() {
    return Boolean(this.player) && this.player === this.players.moments && this.player.moment.model !== null;
  }

  momentOf(name) {
    return this.payload.moments.findIndex((moment) => moment.name === name);
  }

  // The number of the moment that the address names, or of the view's first one.
  wantedMoment(fields) {
    const { moments, views, start } = this.payload;
    const first = views[this.figure.view] ?? start;
    this.firstMoment = moments[first].name;
    const named = this.momentOf(this.figure.values ?? fields.moment);
    return named < 0 ? first : named;
  }

  showScript(fields) {
    const { figure, player } = this;
    player.root.dataset.scene = figure.name;
    player.begin(this.payload, this.wantedMoment(fields));
  }

  showPractice(fields) {
    const { kind, name, level, seed } = this.figure;
    // The tally knows a drill by this address, in the app and in a folder.
    const drill = { exercise: name, level, levels: this.course.outline.levels[name], address: `practice=${name}&level=${level}&seed=${seed}` };
    this.player.load(this.payload, kind === "drill" ? drill : { hint: this.payload.hint }, this.wantedMoment(fields));
    this.course.part(".rule").textContent = this.player.moment.lead; // on a phone, it stands below the drill
  }

  // The stock has the lesson as it is. One with changed lengths comes from the server.
  async showLesson(fields) {
    const { player, payload, figure, course, course: { at } } = this;
    const isInStock = !player.whatIf || !(fields.change || fields.rows || (fields.into && !Object.hasOwn(payload, fields.into)));
    const answer = isInStock ? null : await player.whatIf.host.ask({ change: fields.change ?? "", rows: fields.rows ?? "", into: fields.into ?? "" }).catch((error) => error);
    if (at !== course.at) return;
    const into = answer?.lesson || Object.hasOwn(payload, fields.into) ? (fields.into ?? "") : "";
    if (answer instanceof Error) course.note({ change: null, rows: null, into: into || null });
    Object.assign(this, { into, lessonPage: at.page, isLoading: true });
    const step = takePosition(player, fields, into ? 0 : figure.step);
    player.whatIf?.begin(answer?.change ?? null);
    player.load(answer?.lesson ?? payload[into], step, into && wordsOf("course-back-to-tree"));
    this.isLoading = false;
    if (answer instanceof Error) player.stage.narration.notify([answer.message], true);
  }

  makePlayer(root) {
    const { course } = this;
    const player = new Player(root, this.lessonHost(), newMemory());
    if (!course.host.hasServer) return player;
    player.whatIf = new WhatIf(player, {
      fields: () => ({ change: course.place.fields.change ?? "", rows: course.place.fields.rows ?? "" }),
      ask: (fields) => course.stock.source.figure(null, { page: course.at.page.id, into: this.into ?? "", ...fields }),
      isLeft: () => course.at.page !== this.lessonPage || (course.place.fields.into ?? "") !== this.into,
      onArrival: (fields, load) => {
        course.note(fields, { push: true });
        load();
      },
    });
    return player;
  }

  lessonHost() {
    const { course } = this;
    return {
      offers: (kind, values) => (kind === "into" ? course.host.hasServer || values.join("-") in this.payload : kind === "tour"),
      link: () => course.link(),
      onAction: (action) => {
        if (action.kind === "tour") course.visit({ tour: action.values[0] });
        else course.change(changesFor(action, course.place.fields, this.player.lesson), { push: true });
      },
      onStep: () => this.isLoading || course.note(positionOf(this.player, this.into ? 0 : this.figure.step)),
    };
  }

  // Returns false if the figure has no use for the command. The page may then turn.
  run(command) {
    const { player } = this;
    if (!player || player === this.players.coding) return false;
    if (player !== this.players.player) return player.run(command);
    const isAtEnd = player.step === player.frames.length - 1 && ["next", "onward"].includes(command);
    const isAtStart = player.step === 0 && command === "back";
    if ((isAtEnd || isAtStart) && this.into) return player.run("leave") !== false;
    return !isAtEnd && !isAtStart && player.run(command) !== false;
  }
}
