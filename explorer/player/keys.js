// Which key means which command, and when a key belongs to something else on the page.

const KEYS = {
  ArrowRight: "next", PageDown: "onward", ArrowLeft: "back", PageUp: "back",
  Home: "first", End: "last", " ": "play",
  "Shift ArrowRight": "skip", "Shift ArrowLeft": "rewind",
  y: "why", Y: "why", "?": "why", Escape: "close",
  "+": "zoom-in", "=": "zoom-in", "-": "zoom-out",
  w: "pan-up", a: "pan-left", s: "pan-down", d: "pan-right",
  1: "answer-1", 2: "answer-2", 3: "answer-3",
};
const TAKES_ALL_KEYS = "input:not([type=range], [type=radio]), textarea, select, canvas, [contenteditable=true], [role=option], [role=menuitem], [role=dialog] *, dialog *";
const TAKES_PAGE_KEYS = "textarea, canvas, [contenteditable=true], [role=option], [role=menuitem], [aria-expanded=true][role=combobox], [role=dialog] *, dialog *";
const TAKES_ARROWS = "[role=tab], [role=slider], input[type=radio], input[type=range]:not(.scrubber)";
const TAKES_SPACE = "button, summary, a, [role=button], [role=tab]";

function commandFor(event, keys) {
  if (event.ctrlKey || event.altKey || event.metaKey) return null;
  const target = event.composedPath()[0];
  const command = (event.shiftKey && keys[`Shift ${event.key}`]) || keys[event.key];
  if (!command || !target.matches) return command;
  if (/^Page/.test(event.key) && !target.matches(TAKES_PAGE_KEYS)) return command; // a remote has no other keys
  if (target.matches(".handle") && /^(Arrow|Home|End)/.test(event.key)) return null;
  // A closed list keeps the focus after a choice, and has no use for ← and →.
  const closedList = target.matches("[role=combobox][aria-expanded=false]");
  if (closedList) return /^(Arrow|Page)/.test(event.key) ? command : null;
  if (target.matches(TAKES_ALL_KEYS)) return null;
  if (event.key === "Escape" && document.querySelector("[role=dialog]")) return null;
  if (event.key === " ") return target.matches(TAKES_SPACE) ? null : command;
  // After a click, and not a Tab, the user's mind is on the lesson.
  const reachedByKeyboard = !target.hasAttribute("data-doat-clicked");
  return target.matches(TAKES_ARROWS) && reachedByKeyboard ? null : command;
}

// Calling this again replaces the listeners, so that no key can count twice.
export function listenForKeys(player, ownKeys = {}) {
  const keys = { ...KEYS, ...ownKeys };
  globalThis.doatKeys?.abort();
  const { signal } = (globalThis.doatKeys = new AbortController());
  const options = { signal, capture: true };
  document.addEventListener("click", (event) => {
    const clicked = event.target.closest?.("label")?.control ?? event.target;
    const control = event.detail > 0 && clicked.closest?.(TAKES_ARROWS);
    if (!control) return;
    control.setAttribute("data-doat-clicked", "");
    control.addEventListener("blur", () => control.removeAttribute("data-doat-clicked"), { once: true });
  }, options);
  document.addEventListener("keydown", (event) => {
    const command = player.root.getClientRects().length && commandFor(event, keys);
    if (!command || player.run(command) === false) return;
    event.preventDefault();
    event.stopPropagation();
  }, options);
}
