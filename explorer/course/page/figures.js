// Puts a figure beside a page, with the player that suits its kind. One is on screen at a time.
import { Coding } from "../coding/browser/coding.js";
import { AddressedPlayer } from "../../player/addressed.js";
import { Moments } from "../../player/moments.js";
import { Practice } from "../drills/practice.js";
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
    this.players.player?.forget();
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
    else if (kind === "player") this.player.follow();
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

  // The stock has the lesson as it is, and those of its chief probes. Any other comes from the server.
  makePlayer(root) {
    const { course, course: { host: { hasServer } } } = this;
    const ask = (fields) => course.stock.source.figure(null, { page: course.at.page.id, ...fields });
    return new AddressedPlayer(root, {
      fields: () => course.place.fields,
      note: (changes, options) => course.note(changes, options),
      graph: () => !course.at.isExcursion && course.at.page.id,
      lessonAt: ({ change = "", rows = "", into = "" }) => {
        const isInStock = !change && !rows && Object.hasOwn(this.payload, into);
        return isInStock || !hasServer ? { lesson: this.payload[into] } : ask({ change, rows, into }).catch((error) => error);
      },
      usualStep: () => course.at.figure.step,
      ask: hasServer && ask,
      offers: (kind, values) => kind === "into" && (hasServer || values.join("-") in this.payload),
      link: () => course.link(),
      onTour: (tour) => course.visit({ tour }),
    });
  }

  // Returns false if the figure has no use for the command. The page may then turn.
  run(command) {
    const { player } = this;
    if (!player || player === this.players.coding) return false;
    if (player !== this.players.player) return player.run(command);
    const isAtEnd = player.step === player.frames.length - 1 && ["next", "onward"].includes(command);
    const isAtStart = player.step === 0 && command === "back";
    if ((isAtEnd || isAtStart) && this.course.place.fields.into) return player.run("leave") !== false;
    return !isAtEnd && !isAtStart && player.run(command) !== false;
  }
}
