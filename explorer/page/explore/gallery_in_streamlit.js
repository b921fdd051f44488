const ASK_AGAIN_MS = 300;

// Cards and points are links, which the top bar's script follows.
export default function showGallery({ parentElement, data, setTriggerValue }) {
  const root = parentElement.querySelector(".gallery");
  const [status, view] = root.children;
  if (root.shown !== data.markup) view.innerHTML = root.shown = data.markup;
  if (status.textContent !== data.status) status.textContent = data.status;
  status.ariaBusy = String(Boolean(data.busy_since));

  clearTimeout(root.timer);
  const askAgain = () => root.isConnected && setTriggerValue("tick", data.busy_since);
  if (data.busy_since) root.timer = setTimeout(askAgain, ASK_AGAIN_MS);

  root.onclick = ({ target }) => {
    const card = target.closest("[data-shrink]")?.dataset.shrink;
    if (!card) return;
    clearTimeout(root.timer);
    setTriggerValue("shrink", card);
  };
}
