// Mounts the player as a Streamlit component. Streamlit calls this again on every new datum or
// theme, and throws the element away while its tab is closed.

const PAUSE_MS = 500;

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

export default function mount({ data, parentElement, setStateValue, setTriggerValue }) {
  const memory = (globalThis.doatMemory ??= newMemory());
  const root = parentElement.querySelector(".doat");
  const withStep = (address, step) => {
    const query = new URLSearchParams(address);
    query.delete("step");
    if (step) query.set("step", step);
    return `${location.origin}${location.pathname}?${query}`;
  };
  const host = {
    onPick: (values) => setTriggerValue("pick", values),
    onAction: (action) => {
      if (action.kind === "save" && document.fullscreenElement) document.exitFullscreen();
      setTriggerValue("action", action);
    },
    link: (step) => data.address && withStep(data.address, step),
    onStep: (step) => {
      memory.position = { visit: data.visit, step };
      document.body.toggleAttribute("data-predicting", memory.predicting);
      clearTimeout(memory.pause);
      memory.pause = setTimeout(() => {
        if (!root.isConnected) return;
        // From here, as the server would add an entry to the browser's history for each step.
        const isOurs = withStep(location.search, 0) === withStep(data.address ?? "", 0);
        if (data.address && isOurs) history.replaceState(history.state, "", withStep(data.address, step));
        const known = memory.reported?.visit === data.visit ? memory.reported.step : data.start;
        if (step !== known) setStateValue("position", (memory.reported = memory.position));
      }, PAUSE_MS);
    },
  };

  const player = (root.player ??= new Player(root, host, data.still ? newMemory() : memory));
  Object.assign(player.host, host);
  if (!data.still) {
    listenForKeys(player);
    fitBelowHeader(root);
  }
  if (root.visit === data.visit) return;
  root.visit = data.visit;
  const resumed = !data.still && memory.position?.visit === data.visit;
  player.load(JSON.parse(data.lesson), resumed ? memory.position.step : data.start, data.leave);
  // After a click on a button, the next key is meant for the lesson.
  if (!data.still && document.activeElement?.matches("button:not(:focus-visible)")) player.focus();
}
