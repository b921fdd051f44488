const ASK_AGAIN_MS = 300;

// Cards and points are links. A plain click follows one without loading the page again.
export default function showGallery({ parentElement, data, setTriggerValue }) {
  const root = parentElement.querySelector(".gallery");
  const [status, view] = root.children;
  if (root.shown !== data.markup) view.innerHTML = root.shown = data.markup;
  if (status.textContent !== data.status) status.textContent = data.status;
  status.ariaBusy = String(Boolean(data.busy_since));

  clearTimeout(root.timer);
  const askAgain = () => root.isConnected && setTriggerValue("tick", data.busy_since);
  if (data.busy_since) root.timer = setTimeout(askAgain, ASK_AGAIN_MS);

  root.onclick = (event) => {
    const shrink = event.target.closest("[data-shrink]");
    const link = event.target.closest("a");
    const wantsNewTab = event.ctrlKey || event.metaKey || event.shiftKey;
    if (shrink) {
      clearTimeout(root.timer);
      setTriggerValue("shrink", shrink.dataset.shrink);
    } else if (link && !wantsNewTab) {
      event.preventDefault();
      globalThis.doatPlace.go(link.getAttribute("href"));
    }
  };
}
