// Shows the moments of a script. Handles, buttons and clicks choose among them.

class Moments {
  // `host` may have onLeave(destination), offers(destination), and onValues(values) for handles that ask the server.
  constructor(root, host) {
    Object.assign(this, { root, host });
    this.stage = new Stage(root, ([moment]) => this.show(moment));
    this.handles = new Handles(this.part(".handles"), this.stage.drawing, {
      onMoment: (moment) => this.show(moment),
      onValues: (values) => host.onValues(values),
    });
    this.stage.drawing.fixed = true;
    root.addEventListener("click", ({ target }) => {
      const command = target.closest("[data-do]")?.dataset.do;
      if (command) this.run(command);
    });
    this.part("[data-do=fullscreen]").hidden = !document.fullscreenEnabled;
  }

  part(selector) {
    return this.root.querySelector(selector);
  }

  // Returns false if the command means nothing here.
  run(command) {
    const commands = {
      fullscreen: () => (document.fullscreenElement ? document.exitFullscreen() : this.root.requestFullscreen()),
      ...this.commands(),
    };
    commands[command]?.();
    return command in commands;
  }

  begin(script, moment = script.start) {
    this.script = script;
    this.part("h2").textContent = script.title;
    this.show(moment);
  }

  verdict(isRight) {
    return isRight ? element("strong", "Right. ", "right") : element("strong", "Not quite. ", "wrong");
  }

  show(number) {
    const { stage, script } = this;
    const moment = (this.moment = script.moments[number]);
    const figure = script.figures[moment.figure];
    const frame = figure.frames[moment.step];
    this.asking = moment.response !== null;
    this.root.dataset.moment = number;
    this.root.toggleAttribute("data-asking", this.asking);
    if (this.part(".lead").textContent !== moment.lead) this.part(".lead").textContent = moment.lead;

    this.root.toggleAttribute("data-side", figure.frames.some(({ side }) => side));
    if (stage.lesson !== figure) stage.load(figure);
    figure.scene.picks = moment.picks;
    stage.drawing.view = Number(moment.on_map);
    this.handles.set(moment.handles);
    stage.show(moment.step, frame);
    stage.narration.list(frame.side);
    this.tabulate(moment.table);
    this.offer(moment.buttons.filter(([, , , destination]) => !destination || this.reaches(destination)));
    const verdict = moment.is_right === null ? [] : [this.verdict(moment.is_right)];
    stage.narration.say([...verdict, ...(this.asking ? [moment.response] : frame.words)]);
  }

  reaches(destination) {
    return this.host.offers?.(destination) ?? Boolean(this.host.onLeave);
  }

  leave(destination) {
    this.host.onLeave(destination);
  }

  // A table takes the place of the figure. Its first row is its header.
  tabulate(rows) {
    this.root.toggleAttribute("data-table", rows.length > 0);
    this.part("table").replaceChildren(...rows.map((cells, k) => {
      const row = element("tr");
      row.append(...cells.map((cell) => element(k ? "td" : "th", cell)));
      return row;
    }));
  }

  offer(buttons) {
    const { choices } = this.stage.narration;
    const focused = choices.querySelector(":focus")?.textContent;
    this.stage.narration.offer(buttons.map(([label, moment, , destination]) => (
      [label, () => (destination ? this.leave(destination) : this.show(moment))]
    )));
    const isChoice = buttons.filter(([, , isOn]) => isOn !== null).length > 1;
    buttons.forEach(([label, , isOn], k) => {
      const button = choices.children[k];
      if (isOn !== null && isChoice) button.setAttribute("aria-pressed", isOn);
      else if (isOn !== null) update(button, { role: "switch", "aria-checked": isOn, "aria-label": label });
    });
    // Someone on a keyboard should not have to find the buttons again.
    const same = [...choices.children].find((button) => button.textContent === focused);
    if (focused) (same ?? choices.firstChild)?.focus({ preventScroll: true });
  }
}
