// How far a reader has come. It stays in the browser.
import { pageCalled } from "./address.js";
import { stored } from "../../player/place.js";

const SEEN = "doat course";
const LEFT_AT = "doat course figures";

export class Progress {
  constructor(root, pages) {
    Object.assign(this, { root, pages, seen: new Set(), leftAt: stored("sessionStorage", LEFT_AT) ?? {} });
    this.last = this.todays(stored("localStorage", SEEN)?.last);
  }

  todays(id) {
    return pageCalled(this.pages, id)?.id ?? id;
  }

  // Another tab may have seen other pages in the meantime.
  arriveAt({ id, walk }) {
    const elsewhere = stored("localStorage", SEEN)?.seen;
    this.seen = new Set([...this.seen, ...(Array.isArray(elsewhere) ? elsewhere.map((each) => this.todays(each)) : []), id]);
    // The first page is where Learn opens, so it must not make us forget where the reader was.
    if (id !== this.pages[0].id) this.last = id;
    stored("localStorage", SEEN, { seen: [...this.seen], last: this.last });
    for (const part of this.root.querySelectorAll("[data-walk]")) part.hidden = Number(part.dataset.walk) !== walk;
    for (const mark of this.root.querySelectorAll("[data-of]")) {
      mark.toggleAttribute("data-seen", this.seen.has(mark.dataset.of));
      mark.ariaCurrent = mark.dataset.of === id ? "page" : null;
    }
  }

  // A page opens as it was left, so that Next and Back lose no drill and no drag.
  leave(id, fields) {
    this.leftAt[id] = fields;
    stored("sessionStorage", LEFT_AT, this.leftAt);
  }

  fieldsOf(id) {
    return { ...(Object.hasOwn(this.leftAt, id) && this.leftAt[id]), page: id };
  }
}
