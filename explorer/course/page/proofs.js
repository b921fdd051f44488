// The proofs of a page. Their steps are counted through the page, and `proof=K` in the address
// names the open one. A plain proof is one step. Other steps each have a view of the figure.
import { wordsOf } from "../../player/words.js";

export class Proofs {
  constructor(course) {
    Object.assign(this, { course, steps: [], number: 0 });
    this.stepper = course.part("template.stepper").content.firstElementChild.cloneNode(true);
    course.part(".text").addEventListener("toggle", ({ target }) => this.onToggle(target), { capture: true });
  }

  get step() {
    return this.steps[this.number - 1];
  }

  get view() {
    return this.step?.dataset.view;
  }

  get proof() {
    return proofOf(this.step);
  }

  get hasNextStep() {
    return proofOf(this.steps[this.number]) === this.proof;
  }

  // Also the browser's own search opens a proof.
  onToggle(proof) {
    if (!proof.isConnected || proof.open === (proof === this.proof)) return;
    this.go(proof.open ? this.steps.findIndex((step) => proofOf(step) === proof) + 1 : 0);
  }

  // What the reader has done in a view lasts as long as the view does.
  go(number) {
    const { proof, view } = this;
    const isSameView = this.steps[number - 1]?.dataset.view === view;
    const hadFocus = this.stepper.matches(":focus-within");
    this.course.change({ proof: number || null, ...(!isSameView && { moment: null }) });
    if (hadFocus && !this.view) proof.querySelector("summary").focus();
  }

  advance() {
    if (this.course.figures.isAsking) this.course.figures.run("onward");
    else this.go(this.hasNextStep ? this.number + 1 : 0);
  }

  retreat() {
    this.go(proofOf(this.steps[this.number - 2]) === this.proof ? this.number - 1 : 0);
  }

  // Returns false if the key means nothing to a proof.
  run(command) {
    const { reading, figures } = this.course;
    const isForward = command === "onward" || command === "next";
    if (this.view && (command === "back" || command === "page-up")) this.retreat();
    else if (this.view && command === "onward" && reading.isAhead(this.step)) reading.run("page-down");
    else if (this.view && isForward && (figures.isAsking || this.hasNextStep)) this.advance();
    else return command === "onward" && this.unfold();
    return true;
  }

  // A remote has no other way to open one. On the full screen, only a proof that steps has room.
  unfold() {
    const next = this.steps.findIndex((step, k) => k >= this.number && (step.dataset.view || !document.fullscreenElement));
    if (next < 0 || this.course.reading.isAhead(proofOf(this.steps[next]))) return false;
    this.go(next + 1);
    return true;
  }

  show(number) {
    const { root } = this.course;
    this.steps = [...root.querySelectorAll(".text :is(.step, details:not(:has(.step)))")];
    this.number = this.steps[number - 1] ? number : 0;
    this.steps.forEach((step, k) => {
      proofOf(step).open = proofOf(step).contains(this.step ?? null);
      if (!step.dataset.view) return;
      step.hidden = k >= this.number && proofOf(step).open;
      step.ariaCurrent = step === this.step ? "step" : null;
      step.toggleAttribute("data-done", k < this.number - 1);
    });
    root.toggleAttribute("data-proving", Boolean(this.view));
    if (!this.view) this.stepper.remove();
    else if (this.stepper.parentElement !== this.proof) this.proof.append(this.stepper);
    this.showButtons();
  }

  showButtons() {
    if (!this.view) return;
    const own = this.steps.filter((step) => proofOf(step) === this.proof);
    const [, count, next] = this.stepper.children;
    const { isAsking } = this.course.figures;
    count.textContent = wordsOf("course-step", { number: own.indexOf(this.step) + 1, count: own.length });
    next.textContent = isAsking ? wordsOf("course-show-me") : this.hasNextStep ? wordsOf("course-next-step") : wordsOf("course-close-proof");
    next.toggleAttribute("data-asking", isAsking);
  }

  bringIntoView() {
    if (this.step) this.course.reading.reveal(this.step, this.view ? this.stepper : this.step);
  }
}

function proofOf(step) {
  return step?.closest("details");
}
