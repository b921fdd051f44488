import js from "@eslint/js";
import globals from "globals";

// The scripts of release 9d4847b are not linted. Every other one is.
const RELEASED = [
  "camera", "drawing", "handles", "hosts", "in_streamlit", "keys", "labels", "moments", "narration", "offline", "player",
  "practice", "quiz", "stage",
].map((name) => `explorer/player/${name}.js`);

export default [
  { ignores: [".venv/", "build/", ...RELEASED, "benchmarks/stopwatch.js", "tests/browser/inspect.js"] },
  js.configs.recommended,
  // assets.py joins the scripts into one, so each names what it takes from others and gives to them.
  { files: ["**/*.js"], languageOptions: { sourceType: "script", globals: globals.browser } },
  { files: ["**/*in_streamlit.js"], languageOptions: { sourceType: "module" } },
];
