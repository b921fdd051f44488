// The visitor's place is the browser's address, and only this script writes it. In the app it
// reports the address to the server, and applies the moves that the server answers with:
// page/moves.py is the other half. In a folder the fields stand after "#", and there is no server.
/* exported thePlace, stored */

// page/address.py tells the parts apart by the same three lists.
const GRAPH_NAMES = ["g", "held", "random", "sample"];
const COURSE_NAMES = ["page", "tour", "practice", "build", "code"];
const LESSON_NAMES = ["step", "predict", "key", "map", "rows", "into", "back", "tab", "pair", "lengths"];

const isEmbedding = (name) => /^embed(_options)?$/i.test(name);
const isCarriedAlong = (name) => name === "lang" || isEmbedding(name);

// Browsers refuse more than about 100 changes of the address in ten seconds, as from a held key.
const BUSY_WRITES = 40;
const BUSY_SPAN_MS = 10000;
const SLOW_WRITE_MS = 300;

function partNamed(query) {
  const hasAny = (names) => names.some((name) => query.has(name));
  if (hasAny(GRAPH_NAMES)) return "explore";
  if (query.get("practice") === "worksheets" && !hasAny(["page", "tour", "build"])) return "teach";
  return !hasAny(COURSE_NAMES) && hasAny(LESSON_NAMES) ? "explore" : "learn";
}

function withChanges(query, changes) {
  const changed = new URLSearchParams(query);
  for (const [name, value] of Object.entries(changes)) {
    if (value === null || value === undefined) changed.delete(name);
    else changed.set(name, value);
  }
  return changed;
}

function fieldsWhere(query, isWanted) {
  return [...new URLSearchParams(query)].filter(([name]) => isWanted(name));
}

// Reads or writes what should outlast a reload, where the browser allows it.
function stored(storage, name, value) {
  try {
    if (value) globalThis[storage].setItem(name, JSON.stringify(value));
    return JSON.parse(globalThis[storage].getItem(name));
  } catch {
    return null;
  }
}

// The fields of the address, and their way into the browser's history.
class Place {
  constructor(sign) {
    Object.assign(this, { sign, listeners: new Map(), writes: [], unwritten: null });
    this.query = this.inBrowser();
    this.listenToHistory();
  }

  // After all who listen so far.
  listenToHistory() {
    removeEventListener("popstate", this.onPop);
    addEventListener("popstate", (this.onPop = () => this.onHistory()));
  }

  get fields() {
    return Object.fromEntries(this.query);
  }

  get part() {
    return partNamed(this.query);
  }

  // Whether what is on screen belongs to a part that the visitor has left.
  get isLeaving() {
    return false;
  }

  // Sets these fields, and takes out those that are null.
  change(changes, { push = false } = {}) {
    if (!this.isLeaving) this.write(withChanges(this.query, changes), push);
  }

  go(fields, { replace = false } = {}) {
    if (!(replace && this.isLeaving)) this.write(this.queryFor(fields), !replace);
  }

  catchUp() {}

  // `listener` hears of the changes that its root did not make itself.
  listen(root, listener) {
    this.listeners.set(root, listener);
  }

  // As another visitor would open it. Streamlit's cloud frames the app from a path of its own.
  link(fields) {
    const query = fields === undefined ? this.query : this.queryFor(fields);
    const shared = String(new URLSearchParams(fieldsWhere(query, (name) => !isEmbedding(name))));
    const page = this.sign === "#" ? location.href.split("#")[0] : location.origin + location.pathname.replace(/\/~\/\+\/?$/, "/");
    return shared ? page + this.sign + shared : page;
  }

  queryFor(fields) {
    const own = new URLSearchParams(fields);
    return new URLSearchParams([...own, ...fieldsWhere(this.query, (name) => isCarriedAlong(name) && !own.has(name))]);
  }

  inBrowser() {
    return new URLSearchParams((this.sign === "#" ? location.hash : location.search).slice(1));
  }

  onHistory() {
    clearTimeout(this.unwritten);
    this.unwritten = null;
    this.query = this.inBrowser();
    this.announce();
  }

  announce() {
    for (const [root, listener] of [...this.listeners]) {
      if (!root.isConnected) this.listeners.delete(root);
      else if (!this.isLeaving) listener();
    }
  }

  write(query, push) {
    if (String(query) === String(this.query)) return;
    if (push && this.unwritten) this.record("replaceState"); // so that Back returns to the very step
    this.query = query;
    this.writes = this.writes.filter((time) => time > performance.now() - BUSY_SPAN_MS);
    if (push) this.record("pushState");
    else if (this.writes.length < BUSY_WRITES) this.record("replaceState");
    else this.unwritten ??= setTimeout(() => this.record("replaceState"), SLOW_WRITE_MS);
  }

  record(method, query = this.query) {
    clearTimeout(this.unwritten);
    this.unwritten = null;
    this.writes.push(performance.now());
    const page = this.sign === "#" ? location.href.split("#")[0] : location.pathname;
    try {
      history[method](null, "", String(query) ? page + this.sign + query : page);
    } catch {
      // A sandboxed frame may not change its address. The place is still known here.
    }
  }
}

// The place of a page that Streamlit draws.
class ServedPlace extends Place {
  constructor() {
    super("?");
    Object.assign(this, { turn: 0, applied: 0, reports: 0, reported: String(this.query), drawn: null, waiting: [] });
    this.visited = stored("sessionStorage", "doat places") ?? {};
    this.note();
  }

  // With Streamlit's first answer. The course may have started long before.
  watchConnection() {
    this.listenToHistory(); // on Back, our report must follow Streamlit's own, which has no counts
    const app = document.querySelector("[data-testid=stApp]");
    this.isConnected = () => app.dataset.testConnectionState === "CONNECTED";
    const onConnection = (records) => this.recover(records[0].oldValue, app.dataset.testConnectionState);
    new MutationObserver(onConnection).observe(app, { attributeFilter: ["data-test-connection-state"], attributeOldValue: true });
  }

  // A server that has restarted knows nothing of this visitor, and the address is all it needs.
  // Streamlit gives up for good if an answer refers to a message that the browser has just dropped
  // from its cache. Then the page loads anew, but never twice in a row.
  recover(before, state) {
    if (state === "CONNECTED") this.catchUp();
    else if (state === "DISCONNECTED_FOREVER" && before === "CONNECTED" && this.reports > 0) location.reload();
  }

  get isLeaving() {
    return this.drawn !== null && this.drawn.part !== this.part;
  }

  change(changes, options) {
    const before = String(this.query);
    super.change(changes, options);
    if (this.drawn?.is_faulty && String(this.query) !== before) this.catchUp();
  }

  go(fields, options) {
    const [part, before] = [this.part, String(this.query)];
    super.go(fields, options);
    const staysInCourse = part === "learn" && this.part === "learn" && !this.drawn?.is_faulty;
    if (String(this.query) !== before && !staysInCourse) this.beginTurn();
  }

  // Streamlit has just asked for a run by itself, but without the counts.
  onHistory() {
    if (this.isReporting) return;
    super.onHistory();
    this.beginTurn();
  }

  // At a whole other address. Moves that the server makes of the one before no longer count.
  beginTurn() {
    this.turn += 1;
    this.catchUp();
  }

  write(query, push) {
    super.write(query, push);
    this.note();
  }

  // Each part is returned to where it was left. A host that frames the app is told as Streamlit
  // would tell it, so that its own address follows.
  note() {
    this.remember(this.part, this.query);
    if (parent !== window) parent.postMessage({ stCommVersion: 1, type: "SET_QUERY_PARAM", queryParams: `?${this.query}` }, "/");
    this.onAnyChange?.();
  }

  remember(part, query) {
    this.visited[part] = String(new URLSearchParams(fieldsWhere(query, (name) => !isCarriedAlong(name))));
    stored("sessionStorage", "doat places", this.visited);
  }

  // Streamlit reads the address on "popstate", asks for a run, and sends that address with each
  // later click too. So the counts stand in the address for just that moment.
  catchUp() {
    this.owesReport = this.drawn === null;
    if (this.owesReport) return;
    this.reports += 1;
    this.reported = String(this.query);
    this.record("replaceState", withChanges(this.query, { _report: [this.turn, this.applied, this.reports].join(".") }));
    this.isReporting = true;
    dispatchEvent(new PopStateEvent("popstate"));
    this.isReporting = false;
    this.record("replaceState");
    this.note();
  }

  // Resolves once the address includes every click that was made before.
  settled() {
    if (!this.isConnected()) return Promise.resolve();
    this.catchUp();
    return new Promise((resolve) => this.waiting.push({ report: this.reports, resolve }));
  }

  // `drawn` says what the server is drawing, in answer to which report, and what its moves are.
  receive(drawn) {
    const isFirst = this.drawn === null;
    const wasLeaving = this.isLeaving;
    const { turn, last, changes } = drawn.moves;
    const unseen = Object.entries(changes).filter(([, [number]]) => number > this.applied);
    const news = Object.fromEntries(unseen.map(([name, [, value]]) => [name, value]));
    if (isFirst) this.watchConnection();
    this.drawn = drawn;
    this.applied = Math.max(this.applied, last);
    if (unseen.length && turn === this.turn) {
      const leading = GRAPH_NAMES.some((name) => news[name]) ? Object.keys(news).map((name) => [name, ""]) : []; // the graph stands first
      this.write(withChanges([...leading, ...this.query], news), !isFirst);
    } else if (unseen.length && turn === this.turn - 1 && this.part !== "explore") {
      this.remember("explore", withChanges(this.visited.explore, news)); // an edit just before leaving
    }
    if (unseen.length || wasLeaving) this.announce();
    if (this.owesReport) this.catchUp();
    for (const { report, resolve } of this.waiting) if (report <= drawn.report) resolve();
    this.waiting = this.waiting.filter(({ report }) => report > drawn.report);
    this.onAnyChange?.();
  }
}

// All components of a page share one.
function thePlace(sign = "?") {
  return (globalThis.doatPlace ??= sign === "#" ? new Place(sign) : new ServedPlace());
}
