// The figures that have reached the browser. Each stays gzipped until it is first needed.
/* exported Stock */

class Stock {
  constructor() {
    Object.assign(this, { packed: new Map(), ready: new Map(), onArrival: () => {} });
    this.runtime = new Promise((resolve) => (this.giveRuntime = resolve));
  }

  // `bytes` is a function, since a file holds them as text that would be slow to decode at the start.
  add(key, bytes) {
    this.packed.set(key, bytes);
    if (key === "runtime") this.giveRuntime(bytes);
  }

  has(key) {
    return this.ready.has(key) || this.packed.has(key);
  }

  // The figure, if it is unpacked. If it is only packed, `onArrival` follows.
  take(key) {
    const bytes = this.packed.get(key);
    if (bytes && !this.ready.has(key)) {
      this.ready.set(key, null);
      const stream = new Blob([bytes()]).stream().pipeThrough(new DecompressionStream("gzip"));
      new Response(stream).json().then((figure) => {
        this.ready.set(key, figure);
        this.onArrival();
      });
    }
    return this.ready.get(key);
  }
}
