// Runs a student's code under Brython, in a worker inside a frame that has no origin of its own and
// may request nothing. The worker inherits that policy.
/* exported Sandbox */

const POLICY = "default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval' blob:; worker-src blob:";

// The frame's own script. Each job gets a new worker, which was started while the student typed.
// Any message ends the job before.
function relay() {
  let address, busy, spare;
  const begin = () => {
    const worker = new Worker(address);
    // It may fail before it has a job.
    worker.failure = new Promise((failed) => (worker.onerror = ({ message }) => failed(message ?? "it did not start")));
    return worker;
  };
  addEventListener("message", ({ data: { runtime, job }, source }) => {
    if (source !== parent) return;
    busy?.terminate();
    const tell = (message) => parent.postMessage({ run: job?.run, message }, "*");
    try {
      if (runtime) address = URL.createObjectURL(new Blob([runtime], { type: "text/javascript" }));
      if (address) spare ??= begin();
      if (!job) return;
      [busy, spare] = [spare, null];
      busy.onmessage = ({ data }) => tell(data);
      busy.failure.then((crash) => tell(JSON.stringify({ crash })));
      busy.postMessage(JSON.stringify(job));
    } catch (error) {
      tell(JSON.stringify({ crash: String(error) }));
    }
  });
}

async function gunzip(bytes) {
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).text();
}

class Sandbox {
  // `packed` is the worker's script, gzipped, or a promise of it.
  constructor(parent, packed) {
    this.frame = Object.assign(document.createElement("iframe"), { hidden: true, title: "Python" });
    this.frame.setAttribute("sandbox", "allow-scripts");
    this.frame.srcdoc = `<meta http-equiv="Content-Security-Policy" content="${POLICY}"><script>(${relay})()<${"/"}script>`;
    const loaded = new Promise((done) => this.frame.addEventListener("load", done, { once: true }));
    this.ready = Promise.all([Promise.resolve(packed).then(gunzip), loaded]).then(([runtime]) => this.send({ runtime }));
    this.ready.catch(() => {}); // start() reports it
    this.run = 0;
    parent.append(this.frame);
    addEventListener("message", ({ source, data }) => {
      if (source === this.frame.contentWindow && data.run === this.run) this.onMessage(JSON.parse(data.message));
    });
  }

  send(message) {
    this.frame.contentWindow?.postMessage(message, "*");
  }

  start(job, onMessage) {
    const run = ++this.run;
    this.onMessage = onMessage;
    this.ready.then(() => run === this.run && this.send({ job: { ...job, run } }), (error) => onMessage({ crash: String(error) }));
  }

  stop() {
    this.run += 1;
    this.send({});
  }
}
