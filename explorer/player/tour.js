// The tour: a row of scripts, each with a question at its end.

class Tour extends Moments {
  // `host` may also have onScene(number). Scenes count from 1.
  constructor(root, scenes, host) {
    super(root, host);
    this.scenes = scenes;
    root.dataset.scenes = scenes.length;
    this.part(".scenes").replaceChildren(...scenes.map(({ title }, k) => {
      const button = Object.assign(element("button", String(k + 1)), { title, ariaLabel: `Scene ${k + 1}: ${title}` });
      button.addEventListener("click", () => this.open(k + 1));
      return button;
    }));
  }

  commands() {
    const next = () => this.open(this.number + 1);
    const question = () => this.show(this.asking ? this.explored : this.script.question);
    // A presenter's remote passes through the question.
    return { back: () => this.open(this.number - 1), next, question, onward: this.asking ? next : question };
  }

  // A button may lead to another scene, as "tour=11" does.
  reaches(destination) {
    return destination.startsWith("tour=") || super.reaches(destination);
  }

  leave(destination) {
    if (destination.startsWith("tour=")) this.open(Number(destination.slice("tour=".length)));
    else super.leave(destination);
  }

  open(number) {
    number = clamp(number, 1, this.scenes.length);
    if (number === this.number) return;
    this.number = number;
    [...this.part(".scenes").children].forEach((button, k) => button.setAttribute("aria-current", k + 1 === number ? "step" : "false"));
    if (this.part(".controls").matches(":focus-within") && [1, this.scenes.length].includes(number)) this.root.focus();
    this.part("[data-do=back]").disabled = number === 1;
    this.part("[data-do=next]").disabled = number === this.scenes.length;
    this.part(".handles").removeAttribute("data-touched");
    this.root.dataset.scene = number;
    this.begin(this.scenes[number - 1]);
    this.host.onScene?.(number);
  }

  show(number) {
    super.show(number);
    if (!this.asking) this.explored = number;
    this.part("[data-do=question]").textContent = this.asking ? "Back to the figure" : "Check yourself";
  }
}
