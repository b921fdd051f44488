// The coding exercises: a task with its picture, one draft for all stages, and the verdict.
/* global Editor, Sandbox, Stage, element, stored, verdictOf */
/* exported Coding */

const DRAFT = "doat answer";
const PATIENCE_MS = { start: 60_000, load: 10_000, call: 6000, counted: 240_000 };

class Coding {
  // `host` has onStage(name), sceneLink(scene) and lessonLink(address), which give addresses, and
  // may have a `remark` on lessons. After onStage, it is for the host to call open(name).
  // `exercises` has the starter and the stages. `runtime` is bytes, or a promise of them.
  constructor(root, exercises, runtime, host) {
    Object.assign(this, { root, exercises, host, results: {} });
    this.picture = new Stage(root, () => {});
    this.picture.drawing.fixed = true;
    this.sandbox = new Sandbox(root, runtime);
    this.editor = new Editor(this.part(".editor"), { onChange: (text) => this.keep(text), onRun: () => this.run() });
    const draft = (stored("localStorage", DRAFT) ?? globalThis.doatDraft)?.text;
    this.editor.text = draft?.trim() ? draft : exercises.starter;
    // Another tab may be at work on the same draft.
    addEventListener("storage", ({ key, newValue }) => key === DRAFT && newValue && (this.editor.text = JSON.parse(newValue).text));
    this.part(".stages").append(...exercises.stages.map(({ name }, k) => {
      const button = element("button", `${k + 1}. ${name}`);
      button.addEventListener("click", () => this.host.onStage(name));
      return button;
    }));
    const commands = { run: () => this.run(), stop: () => this.stop("Stopped."), example: () => this.show(null), download: () => this.download() };
    root.addEventListener("click", ({ target }) => commands[target.closest("[data-do]")?.dataset.do]?.());
  }

  part(selector) {
    return this.root.querySelector(selector);
  }

  keep(text) {
    globalThis.doatDraft = { text };
    if (stored("localStorage", DRAFT, { text })?.text !== text) this.part("small").textContent = "This browser keeps no draft here. Download yours.";
  }

  link(text, href) {
    return Object.assign(element("a", text), { href, target: "_blank", rel: "noopener" });
  }

  open(name) {
    const { stages } = this.exercises;
    const stage = stages.find((each) => each.name === name) ?? stages[0];
    if (stage === this.stage) return;
    this.stop();
    this.stage = stage;
    this.root.dataset.stage = stage.name;
    [...this.part(".stages").children].forEach((button, k) => button.setAttribute("aria-current", stages[k] === stage ? "step" : "false"));
    this.part(".task").replaceChildren(`${stage.task} Time: ${stage.growth}. `, Object.assign(element("a", "See the idea."), { href: this.host.sceneLink(stage.idea) }));
    this.show(null);
    this.picture.load(stage.picture);
    this.picture.show(0, stage.picture.frames[0]);
    this.picture.narration.say(stage.picture.frames[0].words);
    this.editor.scrollTo(this.editor.text.split("\n").findIndex((line) => line.startsWith(`def ${stage.name}(`)) + 1);
  }

  // The results so far and a remark, in place of the example. Null brings that back.
  show(results, remark) {
    const actions = {
      onLine: (line) => this.editor.select(line),
      lessonLink: ({ lesson }) => [this.link("Step through the lesson on this very input.", this.host.lessonLink(lesson)), ` ${this.host.remark ?? ""}`],
    };
    const shown = Object.values(results ?? {}).map((result) => verdictOf(result, this.stage, actions));
    this.part(".verdicts").replaceChildren(...shown, ...(remark ? [element("p", remark)] : []));
    this.root.toggleAttribute("data-judged", Boolean(results));
    this.part("[data-do=example]").hidden = !results;
  }

  run() {
    this.results = {};
    this.show(this.results, "Running…");
    this.start({ source: this.editor.text, stage: { ...this.stage, picture: null }, stalls: [] });
  }

  // A call that stalls is run again under watch, to find its line. If it stalls then too, it is skipped.
  start(job) {
    const { stage } = this;
    const [small, large] = [stage.cases.length, stage.families.flatMap(({ cases }) => cases).length];
    const wait = (kind, onEnd) => {
      clearTimeout(this.patience);
      this.patience = setTimeout(onEnd, PATIENCE_MS[kind]);
    };
    const crash = (cause) => this.stop(`Brython, the Python in your browser, failed (${cause}). That is not your mistake. Download your answer, and run: doat check answer.py`);
    this.setBusy(true);
    wait("start", () => crash("it did not start"));
    this.sandbox.start(job, (message) => {
      if (message.crash) crash(message.crash);
      if (message.done) this.stop();
      if (message.result) this.note(message.result);
      if (!message.begins) return;
      const { number, begins } = message;
      this.part("progress").value = (Math.min(number / small, 1) + Math.max(0, number - small - 1) / large) / 2;
      wait(begins, () => this.start({ ...job, stalls: [...job.stalls, number] }));
    });
  }

  note(result) {
    this.results[result.name] = result;
    this.show(this.results);
    const passed = Object.values(this.results).filter(({ status }) => status === "passed");
    this.part(".stages [aria-current=step]").toggleAttribute("data-passed", passed.length === 2);
  }

  stop(remark) {
    clearTimeout(this.patience);
    this.sandbox.stop();
    this.setBusy(false);
    if (remark) this.show(this.results, remark);
  }

  setBusy(isBusy) {
    if (!isBusy && this.part("[data-do=stop]").matches(":focus")) this.part("[data-do=run]").focus();
    this.root.toggleAttribute("data-running", isBusy);
    this.part("[data-do=stop]").disabled = !isBusy;
    Object.assign(this.part("progress"), { hidden: !isBusy, value: 0 });
  }

  download() {
    const href = URL.createObjectURL(new Blob([this.editor.text], { type: "text/x-python" }));
    Object.assign(element("a"), { href, download: "answer.py" }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  }
}
