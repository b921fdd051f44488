// Runs a student's code under Brython, in a worker inside a frame that has no origin of its own and
// may request nothing. The worker inherits that policy.
import { gunzipped } from "../../../player/packed.js";

const POLICY = "default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval' blob:; worker-src blob:";

// The frame's own script. Each job gets a new worker, which was started while the student typed.
// Any message ends the job before.
function relay() {
  let address, busy, spare;
  const begin = () => {
    const worker = new Worker(address);
    // It may fail before it has a job. An error without a message means that it was not let start,
    // as under a host's policy that has no blob: among its sources of scripts.
    worker.failure = new Promise((failed) => (worker.onerror = ({ message }) => failed(message ? { crash: message } : { isForbidden: true })));
    return worker;
  };
  addEventListener("message", ({ data: { runtime, job }, source }) => {
    if (source !== parent) return;
    busy?.terminate();
    const tell = (message) => parent.postMessage({ run: job?.run, message }, "*");
    try {
      if (runtime) address = URL.createObjectURL(new Blob([runtime], { type: "text/javascript" }));
      if (!address) return;
      spare ??= begin();
      if (!job) return;
      [busy, spare] = [spare, null];
      busy.onmessage = ({ data }) => tell(data);
      busy.failure.then((failure) => tell(JSON.stringify(failure)));
      busy.postMessage(JSON.stringify(job));
    } catch (error) {
      tell(JSON.stringify(error.name === "SecurityError" ? { isForbidden: true } : { crash: String(error) }));
    }
  });
}

export class Sandbox {
  // `packed()` promises the worker's script, gzipped.
  constructor(parent, packed) {
    Object.assign(this, { parent, packed, run: 0 });
    this.frame = Object.assign(document.createElement("iframe"), { hidden: true });
    this.frame.setAttribute("sandbox", "allow-scripts");
    this.frame.srcdoc = `<meta http-equiv="Content-Security-Policy" content="${POLICY}"><script>(${relay})()<${"/"}script>`;
    // The frame starts anew each time that it is put back into the page.
    this.frame.addEventListener("load", () => this.runtime.then((runtime) => this.send({ runtime, job: this.job }), () => {}));
    addEventListener("message", ({ source, data }) => {
      if (source === this.frame.contentWindow && data.run === this.run) this.onMessage(JSON.parse(data.message));
    });
  }

  // Python takes a second or two to start. A reader who only turns the page should not pay for that.
  wake() {
    this.runtime ??= this.packed().then((bytes) => gunzipped(bytes).text());
    this.runtime.catch(() => {}); // start() reports it
    if (!this.frame.parentNode) this.parent.append(this.frame);
  }

  sleep() {
    this.frame.remove();
  }

  send(message) {
    this.frame.contentWindow?.postMessage(message, "*");
  }

  // A frame that is not ready yet gets the job with its runtime.
  start(job, onMessage) {
    const run = ++this.run;
    this.wake();
    Object.assign(this, { onMessage, job: { ...job, run } });
    this.runtime.catch((error) => run === this.run && onMessage({ crash: String(error) }));
    this.send({ job: this.job });
  }

  stop() {
    this.run += 1;
    this.job = null;
    this.send({});
  }
}
