// What the lesson's player and the tour both need from the page around them.

const ROOMY_WIDTH = 1200;

// The player takes the height that the header leaves, however long the graph's names are.
function fitBelowHeader(root) {
  const page = document.querySelector("[data-testid=stMain]");
  const fit = () => {
    if (document.fullscreenElement || !page) return;
    root.style.setProperty("--above", `${Math.round(root.getBoundingClientRect().top + page.scrollTop)}px`);
  };
  root.observer ??= new ResizeObserver(() => requestAnimationFrame(fit));
  for (const part of document.querySelectorAll(".st-key-header, .st-key-messages")) root.observer.observe(part);
  fit();
}

// On a small projector the picture needs the sidebar's room. Once reopened, it stays.
function foldSidebar() {
  if (globalThis.doatFolded || innerWidth >= ROOMY_WIDTH) return;
  globalThis.doatFolded = true;
  document.querySelector("[data-testid=stSidebarCollapseButton] button[aria-expanded=true]")?.click();
}

function setHash(hash) {
  try {
    history.replaceState(null, "", `#${hash}`);
  } catch {
    // A sandboxed frame may not change its address.
  }
}
