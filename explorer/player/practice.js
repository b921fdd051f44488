// A drill with its tally, or an example to build. The tally never leaves the browser.

class Practice extends Moments {
  commands() {
    const answers = this.moment.buttons.slice(0, 3).map((_, k) => [`answer-${k + 1}`, () => this.part(".choices").children[k].click()]);
    return {
      ...Object.fromEntries(answers),
      model: () => this.show(this.moment.model),
      another: () => this.host.onLeave("another"),
      hint: () => this.stage.narration.say([element("strong", "Hint: "), this.about.hint]),
      link: () => shareLink(this.stage.narration, this.host.link(this.about.address), "The link is copied."),
    };
  }

  // `about` has the address, and either the name of an exercise or a hint.
  load(script, about) {
    this.about = about;
    for (const name of ["model", "another"]) this.part(`[data-do=${name}]`).hidden = !about.exercise;
    this.part("[data-do=hint]").hidden = !about.hint;
    // Another tab leaves a drill just as it is. A reload returns to its last question.
    const { address, moment } = globalThis.doatDrill ?? stored("sessionStorage", "doat drill") ?? {};
    this.begin(script, about.exercise && address === about.address && script.moments[moment] ? moment : script.start);
  }

  verdict(isRight) {
    return this.about.exercise ? super.verdict(isRight) : element("strong", "Goal met! ", "right");
  }

  show(number) {
    super.show(number);
    this.part("[data-do=model]").disabled = this.moment.model === null;
    this.count(this.moment);
    if (!this.about.exercise) return;
    globalThis.doatDrill = { address: this.about.address, moment: number };
    if (this.moment.model !== null) stored("sessionStorage", "doat drill", doatDrill);
  }

  // Only the first answer to a task counts, and looking at the model answer is a miss.
  count({ grades, is_right: isRight }) {
    const { exercise, address } = this.about;
    if (!exercise) return this.part(".tally").replaceChildren();
    this.tallies = stored("localStorage", "doat tally") ?? this.tallies ?? {};
    const tally = (this.tallies[exercise] ??= { right: 0, all: 0, seen: [] });
    const task = `${address} ${grades}`;
    if (grades !== null && !tally.seen.includes(task)) {
      Object.assign(tally, { right: tally.right + Number(isRight === true), all: tally.all + 1, seen: [...tally.seen.slice(-300), task] });
      stored("localStorage", "doat tally", this.tallies);
    }
    this.part(".tally").textContent = `Right at first try: ${tally.right} of ${tally.all}`;
  }
}
