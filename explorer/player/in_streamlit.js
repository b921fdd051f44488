// Mounts the player as a Streamlit component. Streamlit calls this again on every new datum or
// theme, and throws the element away while its tab is closed.

export default function mount({ data, parentElement, setStateValue, setTriggerValue }) {
  const memory = (globalThis.doatMemory ??= newMemory());
  const root = parentElement.querySelector(".doat");
  const link = (step) => `${location.origin}${location.pathname}?${withPosition(data.address, step, memory)}`;
  const host = {
    onPick: (values) => setTriggerValue("pick", values),
    onValues: (values) => setTriggerValue("values", values),
    onAction: (action) => {
      if (action.kind === "save" && document.fullscreenElement) document.exitFullscreen();
      setTriggerValue("action", action);
    },
    onSwitch: () => host.onAction({ kind: "switch", values: [memory.predict, memory.key], step: root.player.step }),
    link: (step) => data.address && link(step),
    onStep: (step) => {
      memory.position = { visit: data.visit, step };
      document.body.toggleAttribute("data-predicting", memory.predict);
      reportAtRest(root, () => {
        // From here, as the server would add an entry to the browser's history for each step.
        const [shown, ours] = [location.search, data.address ?? ""].map((query) => withPosition(query, 0, {}));
        if (data.address && shown === ours) history.replaceState(history.state, "", link(step));
        const known = memory.reported?.visit === data.visit ? memory.reported.step : data.start;
        if (step !== known) setStateValue("position", (memory.reported = memory.position));
      });
    },
  };

  const player = (root.player ??= new Player(root, host, data.still ? newMemory() : memory));
  Object.assign(player.host, host);
  if (!data.still) {
    listenForKeys(player);
    foldSidebar();
    fitBelowHeader(root);
  }
  if (root.visit === data.visit) return;
  root.visit = data.visit;
  const resumed = !data.still && memory.position?.visit === data.visit;
  if (!data.still && !resumed) Object.assign(memory, data.switches);
  player.handles.set(data.handles ?? []);
  player.load(JSON.parse(data.lesson), resumed ? memory.position.step : data.start, data.leave);
  // After a click on a button, the next key is meant for the lesson.
  if (!data.still && document.activeElement?.matches("button:not(:focus-visible)")) player.focus();
}
