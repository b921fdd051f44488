// Beside a lesson's picture: its small table, and the legend of what is in view.
import { Drawing } from "./drawing.js";
import { element } from "./elements.js";

export class Inset {
  // A click on a row calls `onStep` with the step at which that row begins.
  constructor(root, onStep) {
    this.root = root;
    this.drawing = new Drawing(root.querySelector(".inset svg"), { onPick: onStep, onPoint: () => {} });
    this.drawing.fixed = true;
  }

  load({ inset, scene }) {
    this.inset = inset;
    this.root.toggleAttribute("data-inset", Boolean(inset));
    if (!inset) {
      this.drawing.shown = null;
      return;
    }
    const view = { panel: scene.parts[inset.part].panel, share: 1, share_alone: 1 };
    this.drawing.svg.ariaLabel = inset.name;
    this.drawing.load({ ...scene, views: [view], picks: inset.starts });
  }

  show(states) {
    if (!this.inset) return;
    this.drawing.light([], false);
    this.drawing.show({ parts: [this.inset.part], focus: null }, states, new Set());
  }

  light(marks) {
    if (this.inset) this.drawing.light(marks, false);
  }
}

export class Legend {
  constructor(root) {
    this.list = root.querySelector(".legend");
  }

  load(lesson) {
    this.lesson = lesson;
    this.list.hidden = !lesson.legend.length;
  }

  show(shot, states) {
    const { legend, scene, inset } = this.lesson;
    if (!legend.length) return;
    const inView = new Set();
    for (const number of inset ? [...shot.parts, inset.part] : shot.parts) {
      const { outlines, dots, labels } = scene.parts[number];
      for (const [mark] of [...outlines, ...dots, ...labels]) inView.add(states[mark]);
    }
    const entries = legend.filter(([state]) => inView.has(state));
    this.list.replaceChildren(...entries.map(([, symbol, text, colour]) => {
      const [item, sign] = [element("span"), element("b", symbol)];
      sign.style.color = `var(--${colour})`;
      item.append(sign, ` ${text}`);
      return item;
    }));
  }
}
