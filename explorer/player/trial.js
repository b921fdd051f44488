// Try a shortcut: a handle on each end of the new edge. The server says what follows from it.
import { Lengths } from "./lengths.js";
import { wordsOf } from "./words.js";

const REST_MS = 400; // after a key, until the host hears of it

export class Trial {
  // `host` has ask(ends, change), which promises their picture if it can; changesWith(change), which adds it
  // to those of the address; onRest(ends); onChange(change) of a length; and onInto(ends).
  constructor(player, host) {
    Object.assign(this, { player, host, ends: [], change: null, shown: "", isAsking: false, isMoving: false });
    player.root.toggleAttribute("data-trial", true);
    Object.assign(player.handles.listener, { onMoment: (ends) => this.move(ends), onRelease: () => this.rest() });
    const { drawing, narration } = player.stage;
    const lengths = new Lengths(player.root, drawing, {
      onMove: (change) => this.preview(change),
      onEnd: (change) => {
        if (change) this.host.onChange(change);
        this.preview(null);
      },
      onRefusal: (words) => narration.notify([words]),
    });
    drawing.afterPaint = () => lengths.show(player.lesson.graph, {});
    player.host.onPick = ([vertex]) => {
      this.move(this.ends.length === 1 ? [...this.ends, vertex] : [vertex]);
      this.rest();
    };
  }

  // A picture that has come another way, as by Back. Answers on another `subject` are stale.
  begin(lesson, ends, changes, subject) {
    Object.assign(this, { ends, subject });
    this.show(lesson, `${ends} ${changes}`);
    if (this.change) this.follow();
  }

  get wanted() {
    return `${this.ends} ${this.host.changesWith(this.change)}`;
  }

  // Of a length that is being dragged.
  preview(change) {
    this.change = change;
    this.follow();
  }

  show(lesson, shown) {
    const { player } = this;
    const { drawing, narration } = player.stage;
    const [{ words, actions }] = lesson.frames;
    const { look } = drawing;
    this.shown = shown;
    this.placeHandles(lesson);
    player.load(lesson, 0);
    drawing.look = look;
    if (look) drawing.paint();
    narration.offer(actions.map(([label, , values]) => [label, () => this.host.onInto(values)]));
    narration.say(words);
  }

  // An end stops at each vertex but the other end, from left to right. A lone end has both handles.
  placeHandles({ scene } = this.player.lesson) {
    const { panel } = scene.views[Number(this.player.memory.map) % scene.views.length];
    const dots = scene.parts.filter((part) => part.panel === panel).flatMap((part) => part.dots).sort((a, b) => a[1] - b[1] || a[2] - b[2]);
    const ends = [this.ends[0], this.ends.at(-1)];
    const labels = [wordsOf("try-one-end"), wordsOf("try-other-end")];
    this.player.handles.set(labels.map((label, k) => {
      const free = dots.filter(([mark]) => scene.picks[mark][0] === ends[k] || scene.picks[mark][0] !== ends[1 - k]);
      const stops = free.map(([mark, x, y]) => [x, y, ends.with(k, scene.picks[mark][0]), scene.tooltips[mark]]);
      return { label, slot: 0, stops, at: stops.findIndex(([, , to]) => to[k] === ends[k]) };
    }));
  }

  move(ends) {
    const { handles } = this.player;
    Object.assign(this, { ends: [...new Set(ends)], isMoving: true });
    this.placeHandles();
    handles.paint();
    clearTimeout(this.resting);
    if (!handles.held) this.resting = setTimeout(() => handles.held || this.rest(), REST_MS);
    this.follow();
  }

  rest() {
    clearTimeout(this.resting);
    if (!this.isMoving) return;
    this.isMoving = false;
    this.host.onRest(this.ends);
  }

  // One question is under way at a time, and the next is about what is wanted by then.
  async follow() {
    if (this.isAsking) return;
    this.player.root.ariaBusy = this.isAsking = true;
    try {
      while (this.shown !== this.wanted) {
        const { ends, change, subject, wanted } = this;
        const lesson = await this.host.ask(ends, change);
        if (!lesson) break;
        if (subject === this.subject) this.show(lesson, wanted);
      }
    } catch ({ message }) {
      this.player.stage.narration.notify([message], true);
    }
    this.player.root.ariaBusy = this.isAsking = false;
  }
}
