// All that our scripts take from Streamlit's undocumented parts; internals.css has the rest. Only
// askForRun is needed for the page to work. tests/browser/test_internals.py names what has changed.
import { stored } from "../player/place.js";

const FOLDING_MS = 500;
const CONNECTION = "data-test-connection-state";
const app = () => document.querySelector("[data-testid=stApp]");

// Streamlit reads the address on "popstate", and runs the script with it.
export function askForRun() {
  dispatchEvent(new PopStateEvent("popstate"));
}

// True where we cannot tell.
export function isConnected() {
  return (app()?.getAttribute(CONNECTION) ?? "CONNECTED") === "CONNECTED";
}

// Streamlit gives up for good if an answer refers to a message that the browser has just dropped
// from its cache.
export function watchConnection({ onReturn, onGivingUp }) {
  if (!app()) return;
  const onChange = ([{ oldValue }]) => {
    if (isConnected()) onReturn();
    else if (oldValue === "CONNECTED" && app().getAttribute(CONNECTION) === "DISCONNECTED_FOREVER") onGivingUp();
  };
  new MutationObserver(onChange).observe(app(), { attributeFilter: [CONNECTION], attributeOldValue: true });
}

// A host that frames the app, as Streamlit's cloud does, keeps its own address by these messages.
export function tellHost(query) {
  if (parent !== window) parent.postMessage({ stCommVersion: 1, type: "SET_QUERY_PARAM", queryParams: `?${query}` }, "/");
}

// "light" or "dark", if the address or Streamlit's menu has chosen one.
export function chosenTheme() {
  const embedded = new URLSearchParams(location.search).getAll("embed_options").join().match(/(light|dark)_theme/i)?.[1];
  const chosen = String(embedded ?? stored("localStorage", `stActiveTheme-${location.pathname}-v2`)).toLowerCase();
  return ["light", "dark"].includes(chosen) ? chosen : null;
}

// A new visitor's sidebar comes after the picture, and stays out of sight until it is folded.
export function foldSidebar() {
  const fold = () => {
    const sidebar = document.querySelector("[data-testid=stSidebar]");
    if (!sidebar) return;
    watcher.disconnect();
    sidebar.querySelector("[data-testid=stSidebarCollapseButton] button[aria-expanded=true]")?.click();
    setTimeout(() => document.body.removeAttribute("data-folding"), FOLDING_MS);
  };
  document.body.setAttribute("data-folding", "");
  const watcher = new MutationObserver(fold);
  watcher.observe(document.body, { childList: true, subtree: true });
  fold();
}

export function unfoldSidebar() {
  document.querySelector("[data-testid=stExpandSidebarButton]")?.click();
}
