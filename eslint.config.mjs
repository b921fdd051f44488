import js from "@eslint/js";
import globals from "globals";

// The scripts of release 9d4847b are not linted. Every other one is.
const RELEASED = [
  "camera", "drawing", "handles", "hosts", "keys", "labels", "moments", "narration", "offline", "player",
  "quiz", "stage",
].map((name) => `explorer/player/${name}.js`).concat("explorer/course/drills/practice.js", "explorer/page/explore/in_streamlit.js");

export default [
  { ignores: [".venv/", "build/", ...RELEASED, "benchmarks/stopwatch.js", "tests/browser/inspect.js"] },
  js.configs.recommended,
  { files: ["**/*.js"], languageOptions: { globals: globals.browser } },
  { files: ["**/worker.js", "**/python_syntax.js"], languageOptions: { sourceType: "script" } },
];
