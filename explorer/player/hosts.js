// What the lesson's player, the tour and practice need from the page around them.

const ROOMY_WIDTH = 1200;
const PAUSE_MS = 500;

// The player takes the height that the header leaves, however long the graph's names are.
function fitBelowHeader(root) {
  const page = document.querySelector("[data-testid=stMain]") ?? document.scrollingElement;
  const fit = () => {
    if (document.fullscreenElement || !page) return;
    root.style.setProperty("--above", `${Math.round(root.getBoundingClientRect().top + page.scrollTop)}px`);
  };
  root.observer ??= new ResizeObserver(() => requestAnimationFrame(fit));
  for (const part of document.querySelectorAll("[data-testid=stMainBlockContainer] > *, body > main > header")) root.observer.observe(part);
  fit();
}

// On a small projector the picture needs the sidebar's room. Once reopened, it stays.
function foldSidebar() {
  if (globalThis.doatFolded || innerWidth >= ROOMY_WIDTH) return;
  globalThis.doatFolded = true;
  // A new visitor's sidebar comes after the picture, and stays out of sight until it is folded.
  const fold = () => {
    const sidebar = document.querySelector("[data-testid=stSidebar]");
    if (!sidebar) return;
    watcher.disconnect();
    sidebar.querySelector("[data-testid=stSidebarCollapseButton] button[aria-expanded=true]")?.click();
    setTimeout(() => document.body.removeAttribute("data-folding"), PAUSE_MS);
  };
  document.body.setAttribute("data-folding", "");
  const watcher = new MutationObserver(fold);
  watcher.observe(document.body, { childList: true, subtree: true });
  fold();
}

// Streamlit sends the values of all widgets along with a report. Until the server has answered a
// click, those are out of date, and would undo it. So a report waits until the page is at rest.
function reportAtRest(root, report) {
  if (!globalThis.doatInput) {
    globalThis.doatInput = { at: 0 };
    const note = () => (doatInput.at = performance.now());
    for (const type of ["pointerup", "click", "keydown"]) addEventListener(type, note, true);
  }
  const attempt = () => {
    if (!root.isConnected) return;
    const isBusy = performance.now() < doatInput.at + PAUSE_MS || document.querySelector("[data-test-script-state=running]");
    if (isBusy) root.pause = setTimeout(attempt, PAUSE_MS / 5);
    else report();
  };
  clearTimeout(root.pause);
  root.pause = setTimeout(attempt, PAUSE_MS);
}

// The address of the page with these fields, as a visitor would open it. Streamlit's cloud frames
// the app from a path of its own.
function pageAddress(query) {
  return `${location.origin}${location.pathname.replace(/\/~\/\+\/?$/, "/")}?${query}`;
}

// From here, as the server would add an entry to the browser's history for each step. A host that
// frames the app is told as Streamlit would tell it, so that its own address follows.
function setQuery(query) {
  history.replaceState(history.state, "", `?${query}`);
  if (parent !== window) parent.postMessage({ stCommVersion: 1, type: "SET_QUERY_PARAM", queryParams: `?${query}` }, "/");
}

function setHash(hash) {
  try {
    history.replaceState(null, "", `#${hash}`);
  } catch {
    // A sandboxed frame may not change its address.
  }
}

// Reads or writes what should outlast a reload, where the browser allows it.
function stored(storage, name, value) {
  try {
    if (value) globalThis[storage].setItem(name, JSON.stringify(value));
    return JSON.parse(globalThis[storage].getItem(name));
  } catch {
    return null;
  }
}

// The clipboard is closed to pages on plain HTTP, as in many classrooms. So show the link too.
async function shareLink(narration, link, confirmation) {
  const field = Object.assign(element("input"), { value: link, readOnly: true, ariaLabel: wordsOf("player-link") });
  const copied = await navigator.clipboard?.writeText(link).then(() => true, () => false);
  narration.say([copied ? confirmation : wordsOf("player-copy-by-hand"), field]);
  if (!copied) field.select();
}
