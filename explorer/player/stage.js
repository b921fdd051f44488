// Puts one shot with its words on show. The lesson's player and the tour both use it.
import { Drawing } from "./drawing.js";
import { Glossary } from "./glossary.js";
import { Inset, Legend } from "./inset.js";
import { Narration } from "./narration.js";

function applyStates(states, pairs) {
  for (let k = 0; k < pairs.length; k += 2) states[pairs[k]] = pairs[k + 1];
  return states;
}

export class Stage {
  constructor(root, onPick, onStep) {
    this.narration = new Narration(root, (term) => this.point(term));
    this.glossary = new Glossary(root);
    this.drawing = new Drawing(root.querySelector(".drawing"), {
      onPick,
      onPoint: (mark) => this.drawing.light(this.narration.light(mark), false),
    });
    this.inset = root.querySelector(".inset") && new Inset(root, onStep);
    this.legend = root.querySelector(".legend") && new Legend(root);
  }

  load(lesson) {
    this.lesson = lesson;
    this.narration.terms = lesson.terms;
    this.inset?.load(lesson);
    this.legend?.load(lesson);
    this.drawing.load(lesson.scene);
  }

  // The lasting states are replayed from the start, so any route to a step gives one picture.
  show(step, { shot, words }, hidden = []) {
    const { frames, scene, terms } = this.lesson;
    const states = new Uint8Array(scene.marks);
    for (let k = 0; k <= step; k++) applyStates(states, frames[k].changes);
    applyStates(states, shot.lit);
    for (const mark of hidden) states[mark] = 0;
    const named = words.flatMap((word) => (typeof word === "number" ? terms[word][1] : []));
    this.shown = { shot, states, named: [...named, ...shot.lit.filter((_, k) => k % 2 === 0)] };
    this.pointed = undefined;
    this.glossary.close();
    this.inset?.show(states);
    this.legend?.show(shot, states);
    this.drawing.light([], false);
    this.drawing.show(shot, states, new Set(this.shown.named));
  }

  point(term) {
    if (term === this.pointed) return;
    const [, marks = [], , shows = []] = term ?? [];
    if (shows.length || this.pointed?.[3]?.length) {
      const { shot, states, named } = this.shown;
      this.drawing.show(shot, applyStates(states.slice(), shows), new Set([...named, ...marks]));
    }
    this.pointed = term;
    this.drawing.light(marks, !shows.length);
    this.inset?.light(marks);
  }
}
