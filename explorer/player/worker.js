// The end of the worker's script, after Brython. PROGRAM is the Python of the runner and the judge.
// A worker gets ready at once, and then waits for its one job.
/* global __BRYTHON__, PROGRAM */

const START = `
import json as _json
from browser import self as _self
mend_itertools()
_self.work = lambda job: work(_json.loads(job), _self.meter, lambda message: _self.tell(_json.dumps(message)))
`;

// The runner's LineMeter. Brython's sys.settrace is slow, and changes what a generator yields.
const { set_lineno: setLine, make_js_iterator: iterate } = __BRYTHON__;
const meter = (self.meter = {
  start(mostLines, seconds) {
    const deadline = seconds ? Date.now() + 1000 * seconds : Infinity;
    Object.assign(meter, { count: 0, fault: "", line: 0 });
    __BRYTHON__.set_lineno = (frame, line, type) => {
      const [, , , globals] = frame;
      if (globals?.__name__ === "answer") {
        if (!meter.fault) {
          Object.assign(meter, { count: meter.count + 1, line });
          if (meter.count === mostLines) meter.fault = "lines";
          if (meter.count % 500 === 0 && Date.now() > deadline) meter.fault = "endless";
        }
        if (meter.fault) __BRYTHON__.RAISE(__BRYTHON__.builtins.KeyboardInterrupt, meter.fault);
      }
      return setLine(frame, line, type);
    };
    // As in CPython, a loop inside a built-in function is no line.
    __BRYTHON__.make_js_iterator = (items, frame = __BRYTHON__.NULL, line = 0) => iterate(items, frame, line);
  },
  stop() {
    Object.assign(__BRYTHON__, { set_lineno: setLine, make_js_iterator: iterate });
  },
});

function guarded(action) {
  try {
    action();
  } catch (error) {
    self.tell(JSON.stringify({ crash: String(error?.args?.[0] ?? error?.message ?? error) }));
  }
}

self.tell = self.postMessage.bind(self);
self.onmessage = ({ data }) => guarded(() => self.work(data));
guarded(() => __BRYTHON__.runPythonSource(PROGRAM + START, "judge"));
