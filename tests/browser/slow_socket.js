// Holds each message to and from the server for sessionStorage.delay milliseconds.

const inOrder = () => {
  let line = Promise.resolve();
  return (work) => {
    const due = new Promise((done) => setTimeout(done, Number(sessionStorage.delay ?? 0)));
    globalThis.lastMessage = performance.now();
    line = line.then(() => due).then(work);
  };
};
globalThis.WebSocket = class extends WebSocket {
  out = inOrder();
  in = inOrder();
  send(data) {
    const copy = data.slice();
    globalThis.socket = this;
    this.out(() => this.readyState === 1 && super.send(copy));
  }
  addEventListener(type, listener) {
    super.addEventListener(type, type === "message" ? (event) => this.in(() => listener(event)) : listener);
  }
};

addEventListener("beforeunload", () => (globalThis.isLeaving = true));
addEventListener("pageshow", () => (globalThis.isLeaving = false));
