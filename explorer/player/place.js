// The visitor's place is the browser's address, and only this class writes it. In the app the
// fields stand after "?", and in a folder after "#".

const isEmbedding = (name) => /^embed(_options)?$/i.test(name);
export const isCarriedAlong = (name) => name === "lang" || isEmbedding(name);

// Browsers refuse more than about 100 changes of the address in ten seconds, as from a held key.
const BUSY_WRITES = 40;
const BUSY_SPAN_MS = 10000;
const SLOW_WRITE_MS = 300;

export function withChanges(query, changes) {
  const changed = new URLSearchParams(query);
  for (const [name, value] of Object.entries(changes)) {
    if (value === null || value === undefined) changed.delete(name);
    else changed.set(name, value);
  }
  return changed;
}

export function fieldsWhere(query, isWanted) {
  return [...new URLSearchParams(query)].filter(([name]) => isWanted(name));
}

// The field `back` holds the tab or the step to which a probe's lesson returns, or both, as in "try-23".
export function readBack(back = "") {
  const [, tab, step = ""] = back.match(/^(try)?-?([0-9]*)$/) ?? [];
  return { tab, step };
}

export const writeBack = ({ tab, step }) => (tab ? `${tab}-${step}` : step);

// Reads or writes what should outlast a reload, where the browser allows it.
export function stored(storage, name, value) {
  try {
    if (value) globalThis[storage].setItem(name, JSON.stringify(value));
    return JSON.parse(globalThis[storage].getItem(name));
  } catch {
    return null;
  }
}

// The fields of the address, and their way into the browser's history.
export class Place {
  constructor(sign) {
    Object.assign(this, { sign, listeners: new Map(), writes: [], unwritten: null });
    this.query = this.inBrowser();
    addEventListener("popstate", () => this.onHistory());
  }

  get fields() {
    return Object.fromEntries(this.query);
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
