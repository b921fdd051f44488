// What Streamlit has last drawn of a graph. The address may be ahead of it, or at fault.
import { withChanges } from "../../player/place.js";
import { fetchFromServer } from "../app_place.js";

export class Drawn {
  constructor(place) {
    this.place = place;
  }

  receive(bytes) {
    const read = (line) => JSON.parse(new TextDecoder().decode(line));
    const endOfLine = bytes.indexOf(10);
    Object.assign(this, { about: read(bytes.subarray(0, endOfLine)), readLesson: () => read(bytes.subarray(endOfLine)) });
  }

  get isAddressed() {
    const { fields } = this.place;
    return Object.entries(this.about.named_by).every(([name, value]) => (fields[name] ?? null) === value);
  }

  // A faulty address stays there to be mended, until the visitor goes on from the nearest good one.
  get mended() {
    return this.isAddressed ? this.about.mended : null;
  }

  get fields() {
    return this.mended ?? this.place.fields;
  }

  note(changes, { push = false } = {}) {
    if (!push && !this.mended) this.place.change(changes);
    else if (!this.place.isLeaving) this.place.go(withChanges(this.fields, changes));
  }

  async ask(fields) {
    return (await fetchFromServer("figure", this.place.queryFor({ ...this.about.graph, ...fields }))).json();
  }
}
