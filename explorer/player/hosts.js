// What the lesson's player, the tour and practice need from the page around them.

// The player takes the height that the header leaves, however long the graph's names are.
function fitBelowHeader(root) {
  const fit = () => {
    const page = document.querySelector("[data-testid=stMain]") ?? document.scrollingElement;
    if (document.fullscreenElement || !page) return;
    root.style.setProperty("--above", `${Math.round(root.getBoundingClientRect().top + page.scrollTop)}px`);
  };
  root.observer ??= new ResizeObserver(() => requestAnimationFrame(fit));
  for (const part of document.querySelectorAll("[data-testid=stMainBlockContainer] > *, body > main > header")) root.observer.observe(part);
  fit();
}

function setHash(hash) {
  try {
    history.replaceState(null, "", `#${hash}`);
  } catch {
    // A sandboxed frame may not change its address.
  }
}

// The clipboard is closed to pages on plain HTTP, as in many classrooms. So show the link too.
async function shareLink(narration, link, confirmation) {
  const field = Object.assign(element("input"), { value: link, readOnly: true, ariaLabel: wordsOf("player-link") });
  const copied = await navigator.clipboard?.writeText(link).then(() => true, () => false);
  narration.notify([copied ? confirmation : wordsOf("player-copy-by-hand"), field], !copied);
  if (!copied) field.select();
}
