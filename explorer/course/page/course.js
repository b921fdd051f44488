// The course: one page of text beside its figure. It shows what the address says, and turns a page
// by changing the address.
import { figureFields, locate, pageCalled, stockKey } from "./address.js";
import { Figures } from "./figures.js";
import { Progress } from "./progress.js";
import { Proofs } from "./proofs.js";
import { Reading, READING_KEYS } from "./reading.js";
import { WordTips } from "./word_tips.js";
import { fitBelowHeader } from "../../player/hosts.js";
import { listenForKeys } from "../../player/keys.js";
import { stored } from "../../player/place.js";
import { wordsOf } from "../../player/words.js";

const WAY_BACK = "doat way back";
const LOOK_AHEAD_MS = 120; // after which the next page's figure is loaded
const FIGURE_FIELDS = ["practice", "level", "seed", "build", "values", "code", "step", "show", "predict", "key", "map", "into", "back", "moment", "change", "rows", "proof"];

export function startCourse(outline, stock, host) {
  const root = document.querySelector(".course");
  const course = (root.course = new Course(root, outline, stock, host));
  fitBelowHeader(root);
  course.follow({ isReturn: performance.getEntriesByType("navigation")[0]?.type !== "navigate" });
  listenForKeys(course, READING_KEYS);
  host.place.listen(root, () => course.follow({ isReturn: true }));
}

class Course {
  // `host` has the `place`, exploreLink(query), `hasServer`, and perhaps a `wayBack` with `text` and `href`.
  constructor(root, outline, stock, host) {
    Object.assign(this, { root, outline, stock, host, place: host.place });
    this.articles = new Map([...root.querySelectorAll("article")].map((article) => [article.dataset.id, article]));
    this.progress = new Progress(root, outline.pages);
    this.figures = new Figures(this.part(".holder"), this);
    this.tips = new WordTips(root);
    this.reading = new Reading(root);
    this.proofs = new Proofs(this);
    this.wayBack = stored("sessionStorage", WAY_BACK);
    root.addEventListener("click", (event) => this.click(event));
    this.part("dialog").addEventListener("click", ({ target, currentTarget }) => target === currentTarget && currentTarget.close());
    this.part("[data-do=project]").hidden = !document.fullscreenEnabled;
  }

  part(selector) {
    return this.root.querySelector(selector);
  }

  click(event) {
    const link = event.target.closest("a[href]");
    const command = event.target.closest(":is(footer, dialog, .stepper) [data-do]")?.dataset.do;
    if (command) return this.run(command);
    const fields = link && this.fieldsOf(link);
    if (!fields || event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    this.part("dialog").close();
    if (link.closest("dialog, .map, .other-way, .way-back")) {
      this.setWayBack(null);
      this.turnTo(fields, { isReturn: link.matches(".way-back") });
    } else {
      this.visit(fields);
    }
    this.part("article h1")?.focus({ preventScroll: true });
  }

  // Null for a link that the browser should follow by itself.
  fieldsOf(link) {
    const [page, query] = link.href.split(/[?#]/);
    if (link.target || page !== this.link().split(/[?#]/)[0]) return null;
    return Object.fromEntries(new URLSearchParams(link.dataset.go ?? query));
  }

  // Returns false if the command means nothing here.
  run(command) {
    const turn = (by) => {
      const page = this.neighbour(by);
      if (page) this.turnTo({ page: page.id }, { isReturn: page === this.home });
    };
    const own = {
      "next-page": () => turn(1),
      "previous-page": () => turn(-1),
      "next-step": () => this.proofs.advance(),
      "previous-step": () => this.proofs.retreat(),
      contents: () => this.openContents(),
      "close-contents": () => this.part("dialog").close(),
      project: () => (document.fullscreenElement ? document.exitFullscreen() : this.root.requestFullscreen()),
    };
    if (command in own) own[command]();
    else if (command === "close" && this.tips.close()) return true;
    else if (this.proofs.run(command)) return true;
    else if (command === "onward" && !this.reading.isFigureFirst && this.reading.run(command)) return true;
    else if (this.figures.run(command === "page-up" ? "back" : command)) return true;
    else if (this.reading.run(command)) return true;
    else if (command === "next" || command === "onward") turn(1);
    else if (command === "back" || command === "page-up") turn(-1);
    else return false;
    return true;
  }

  openContents() {
    this.part("dialog").showModal();
    this.part("dialog [aria-current] a").focus();
  }

  // The pages that Next joins to this one.
  get walk() {
    return this.outline.pages.filter(({ walk }) => walk === this.at.page.walk);
  }

  // Side pages return to the page whose link led to them, or else to the one that offers them.
  get home() {
    const { outline: { pages, homes }, at: { page: { walk } } } = this;
    if (!homes[walk]) return undefined;
    const from = this.wayBack?.toWalk === walk && pageCalled(pages, this.wayBack.id);
    return from && from.walk !== walk ? from : pageCalled(pages, homes[walk]);
  }

  // From an excursion, Back leads to the page that it began on.
  neighbour(by) {
    const { walk, at: { page, isExcursion } } = this;
    return isExcursion && by < 0 ? page : walk[walk.indexOf(page) + by] ?? this.home;
  }

  link(fields) {
    return this.place.link(fields);
  }

  turnTo(fields, options) {
    const isBare = Object.keys(fields).join() === "page";
    this.place.go(isBare ? this.progress.fieldsOf(fields.page) : fields);
    if (isInCourse(fields)) this.follow(options);
  }

  // A link in the text. Practice is an excursion from this page, and another page gets a way back.
  visit(fields) {
    const { page } = this.at;
    if (isInCourse(fields) && !fields.page && ("practice" in fields || "build" in fields)) {
      const seed = "practice" in fields && !fields.seed ? { seed: this.freshSeed(fields.practice, fields.level ?? 1) } : {};
      return this.turnTo({ page: page.id, ...fields, ...seed });
    }
    if (isInCourse(fields)) this.setWayBack({ id: page.id, toWalk: locate(this.outline, fields).page.walk });
    this.turnTo(fields);
  }

  setWayBack(wayBack) {
    this.wayBack = wayBack;
    stored("sessionStorage", WAY_BACK, wayBack ?? {});
  }

  // What the figure has done by itself. It shows that already.
  note(fields, options) {
    const { page, isExcursion } = this.at;
    this.place.change({ page: page.id, ...(!isExcursion && { tour: null }), ...fields }, options);
    this.remember();
  }

  remember() {
    const kept = Object.entries(this.place.fields).filter(([name]) => FIGURE_FIELDS.includes(name));
    if (!this.at.isExcursion && !this.at.complaint) this.progress.leave(this.at.page.id, Object.fromEntries(kept));
  }

  // What the figure asks for, and does not show yet.
  change(fields, options) {
    this.note(fields, options);
    this.follow();
  }

  // A student goes on with the last seed. Neighbours in a class start at different ones.
  freshSeed(exercise, level) {
    const name = `doat seed ${exercise} ${level}`;
    const last = String(stored("localStorage", name));
    const canOpen = /^[0-9]{1,19}$/.test(last) && (this.host.hasServer || last <= this.outline.seeds);
    const seed = canOpen ? last : String(1 + Math.floor(Math.random() * this.outline.seeds));
    stored("localStorage", name, seed);
    return seed;
  }

  another({ name, level, seed }) {
    const following = this.host.hasServer ? BigInt(seed) + 1n : (Number(seed) % this.outline.seeds) + 1;
    this.change({ level, seed: level === this.at.figure.level ? following : this.freshSeed(name, level), moment: null }, { push: true });
  }

  // Shows what the address says. On an `isReturn`, the text stands where the reader left it.
  follow({ isReturn = false } = {}) {
    const before = this.at;
    const { page, figure, isExcursion, complaint } = (this.at = locate(this.outline, this.place.fields));
    this.remark = complaint;
    if (!complaint) this.completeAddress(figure);
    this.remember();
    const isNew = page !== before?.page || isExcursion !== before.isExcursion;
    if (isNew) this.showPage();
    const { step } = this.proofs;
    this.proofs.show(Number(this.place.fields.proof));
    const standsAsLeft = isNew ? this.reading.begin(isExcursion ? "" : page.id, isReturn) : step === this.proofs.step;
    if (!standsAsLeft) this.proofs.bringIntoView();
    this.showFigure();
  }

  // So that a link to a drill or a goal brings back the very one that is on screen.
  completeAddress(figure) {
    const { kind, name, level, seed, values } = figure ?? {};
    const lacksSeed = kind === "drill" && seed && !this.host.hasServer && (seed < 1 || seed > this.outline.seeds);
    if (kind === "drill" && (!seed || lacksSeed)) {
      this.note({ practice: name, level, seed: this.freshSeed(name, level), moment: null });
      this.at = locate(this.outline, this.place.fields);
      if (lacksSeed) this.remark = wordsOf("course-no-seed", { most: this.outline.seeds, seed: this.at.figure.seed });
    }
    if (kind === "drill") stored("localStorage", `doat seed ${name} ${level}`, this.at.figure.seed);
    if ((this.place.fields.page ?? this.at.page.id) !== this.at.page.id) this.note({});
    if (kind === "goal" && !values && !this.place.fields.build) this.note({ build: name });
  }

  showPage() {
    const { root, at: { page, figure, isExcursion } } = this;
    const article = this.articles.get(page.id);
    this.tips.close();
    this.part("dialog").close();
    for (const link of article.querySelectorAll("a[data-go]")) this.address(link);
    this.part(".text").replaceChildren(...(isExcursion ? [] : [article]));
    Object.assign(root.dataset, { page: page.id, pages: this.walk.length, figure: figure?.kind ?? "" });
    root.dataset.layout = isExcursion ? "figure" : !figure ? "text" : ["lesson", "code"].includes(figure.kind) ? "wide" : "beside";
    this.showWayBack();
    this.progress.arriveAt(page);

    const [back, next] = [this.part("[data-do=previous-page]"), this.part("[data-do=next-page]")];
    const following = this.neighbour(1);
    if ((!following && next.matches(":focus")) || (!this.neighbour(-1) && back.matches(":focus"))) root.focus();
    back.disabled = !this.neighbour(-1);
    next.disabled = !following;
    const { title = "" } = following ?? {};
    const returns = following && following === this.home;
    next.querySelector(".long").textContent = returns ? wordsOf("course-return-to", { title }) : wordsOf("course-next-is", { title });
    next.querySelector(".short").textContent = returns ? wordsOf("course-return") : wordsOf("course-next");
    page.position.forEach((line, k) => (this.part(".position").children[k].textContent = line));
    document.title = `${page.title} · ${this.outline.title}`;
  }

  address(link) {
    const fields = Object.fromEntries(new URLSearchParams(link.dataset.go));
    link.href = isInCourse(fields) ? this.place.link(fields) : this.host.exploreLink(link.dataset.go);
    const leavesForApp = !this.host.hasServer && !isInCourse(fields) && link.href.includes("?");
    if (leavesForApp) Object.assign(link, { target: "_blank", rel: "noopener", title: wordsOf("course-needs-app") });
  }

  showWayBack() {
    const { outline: { pages }, at: { page, isExcursion } } = this;
    if (this.wayBack?.id === page.id && !isExcursion) this.setWayBack(null);
    const from = isExcursion ? page : this.home ?? pageCalled(pages, this.wayBack?.id);
    const isReturning = page === pages[0] && !this.hasShown;
    const last = isReturning && pages.find(({ id }) => id === this.progress.last);
    this.hasShown = true;

    const link = this.part(".way-back");
    const target = from ?? (!this.host.wayBack && last);
    link.hidden = !target && !this.host.wayBack;
    delete link.dataset.go;
    if (target) {
      link.textContent = from ? wordsOf("course-back-to", { title: from.title }) : wordsOf("course-go-on", { title: last.title });
      link.dataset.go = `page=${target.id}`;
      this.address(link);
    } else if (this.host.wayBack) {
      Object.assign(link, { textContent: this.host.wayBack.text, href: this.host.wayBack.href });
    }
  }

  async showFigure() {
    const { at, at: { figure, page }, host: { hasServer } } = this;
    // Without a server, a goal has one script, whose moments are named by their values.
    const key = figure && stockKey(hasServer ? figure : { ...figure, values: null });
    if (figure && !this.stock.ready.has(key)) {
      // A goal stays in view while the server works out a drag.
      if (figure.kind !== "goal" || this.figures.figure?.name !== figure.name) this.figures.clear();
      this.showRemark(false);
      this.part(".holder").ariaBusy = "true";
      const failure = await this.stock.load(key, figureFields(figure, page)).catch((error) => error);
      if (at !== this.at) return;
      if (failure) return this.showFailure(failure);
    }
    const payload = this.stock.ready.get(key);
    if (payload) this.figures.show({ ...figure, view: this.proofs.view ?? figure.view }, payload, this.place.fields);
    const lacksValues = figure?.values && !hasServer && this.figures.momentOf(figure.values) < 0;
    if (!payload || lacksValues) this.figures.clear();
    this.showRemark(payload?.needs_app || lacksValues);
    this.proofs.showButtons();
    this.part(".holder").ariaBusy = "false";
    setTimeout(() => this.lookAhead(), LOOK_AHEAD_MS);
  }

  lookAhead() {
    const page = this.neighbour(1);
    if (!page?.figure) return;
    const { kind, name, level } = page.figure;
    const figure = kind === "drill" ? { ...page.figure, seed: this.freshSeed(name, level) } : page.figure;
    this.stock.load(stockKey(figure), figureFields(figure, page)).catch(() => {}); // its own page will tell
  }

  showFailure({ message }) {
    const again = Object.assign(document.createElement("button"), { textContent: wordsOf("course-try-again"), onclick: () => this.follow() });
    this.figures.clear();
    this.part(".holder").ariaBusy = "false";
    this.part(".remark").hidden = false;
    this.part(".remark").replaceChildren(message, " ", again);
  }

  showRemark(needsApp) {
    const remark = this.part(".remark");
    remark.hidden = !this.remark && !needsApp;
    remark.replaceChildren(this.remark ?? "");
    if (!needsApp) return;
    const { name, values } = this.at.figure;
    const href = this.host.exploreLink(new URLSearchParams({ build: name, ...(values && { values }) }));
    const link = Object.assign(document.createElement("a"), { textContent: wordsOf("course-open-in-app"), href, target: "_blank", rel: "noopener" });
    remark.replaceChildren(wordsOf("course-goal-needs-app"), " ", link);
  }
}

function isInCourse(fields) {
  return fields.practice !== "worksheets" && ["page", "tour", "practice", "build", "code"].some((name) => name in fields);
}
