// The end of the worker's script, after Brython. JUDGE has the judge's modules, and MENDS has those
// of explorer/course/coding/mends. A worker gets ready at once, and waits for its one job.
/* global __BRYTHON__, JUDGE, MENDS */

const START = `
import _ast, _json
_ast._validate = lambda tree: None  # it refuses trees that Brython itself has parsed
from browser import self
from explorer.course.coding.judge.in_browser import work
self.work = lambda job: work(_json.loads(job), lambda message: self.tell(_json.dumps(message)))
`;

// Brython keeps its library in VFS, as [ending, source, imports, is a package].
const { VFS } = __BRYTHON__;
for (const name of ["explorer", "explorer.course", "explorer.course.coding", "explorer.course.coding.judge"]) VFS[name] = [".py", "", [], 1];
for (const [name, source] of Object.entries(JUDGE)) VFS[`explorer.course.coding.judge.${name}`] = [".py", source, []];
for (const [name, replaces, source] of MENDS) VFS[name][1] = replaces ? source : `${VFS[name][1]}\n${source}`;
// Nothing can be fetched. So a missing module is an ImportError, and only a use of the tables of Unicode fails.
__BRYTHON__.protocol = "file";
__BRYTHON__.unicodedb = {
  toString() {
    throw new Error("it has no tables of Unicode");
  },
};

// The judge rewrites the syntax tree in Python. Brython's way back to its own tree turns each absent
// part into None, and then miscompiles it. So each node keeps its original, and only the parts that
// are nodes or lists are taken from Python.
const { ast_js_to_py: toPython, ast_py_to_js: fromPython, builtins, get_from_dict: partOf } = __BRYTHON__;
const originals = new WeakMap();
__BRYTHON__.ast_js_to_py = (node) => {
  if (node === null) return builtins.None;
  const converted = toPython(node);
  if (node?.constructor._fields) originals.set(converted, node);
  return converted;
};
__BRYTHON__.ast_py_to_js = function restored(converted) {
  const node = originals.get(converted);
  if (!node) return fromPython(converted);
  for (const name of node.constructor._fields.map((field) => field.replace(/[?*]$/, ""))) {
    const [part, old] = [partOf(converted, name), node[name]];
    if (Array.isArray(old)) node[name] = Array.from(part, (item, k) => (item === builtins.None ? old[k] : restored(item)));
    else if (old?.constructor._fields) node[name] = restored(part);
  }
  return node;
};

function guarded(action) {
  try {
    action();
  } catch (error) {
    self.tell(JSON.stringify({ crash: String(error?.args?.[0] ?? error?.message ?? error) }));
  }
}

self.tell = self.postMessage.bind(self);
self.onmessage = ({ data }) => guarded(() => self.work(data));
guarded(() => __BRYTHON__.runPythonSource(START, "judge"));
