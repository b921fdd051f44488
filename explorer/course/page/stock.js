// The figures that the course has loaded, from its own file or from the server.

const MOST_KEPT = 60;

export class Stock {
  // `source` promises a figure(key, fields), and the runtime() of Python, gzipped.
  constructor(source) {
    Object.assign(this, { source, loading: new Map(), ready: new Map() });
  }

  // After a failure, the next call tries again.
  async load(key, fields) {
    if (this.ready.has(key)) return;
    if (!this.loading.has(key)) this.loading.set(key, this.source.figure(key, fields).finally(() => this.loading.delete(key)));
    this.ready.set(key, await this.loading.get(key));
    if (this.ready.size > MOST_KEPT) this.ready.delete(this.ready.keys().next().value);
  }
}
