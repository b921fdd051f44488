// Mounts the player as a Streamlit component. Streamlit calls this again on every new datum or
// theme, and throws the element away while its tab is closed.

export default function mount({ data, parentElement, setStateValue, setTriggerValue }) {
  const memory = (globalThis.doatMemory ??= newMemory());
  const root = parentElement.querySelector(".doat");
  const link = (step) => pageAddress(withPosition(data.address, step, memory));
  const host = {
    onPick: (values) => setTriggerValue("pick", values),
    onValues: (values) => setTriggerValue("values", values),
    onAction: (action) => {
      if (action.kind === "save" && document.fullscreenElement) document.exitFullscreen();
      setTriggerValue("action", action);
    },
    onSwitch: () => data.still || host.onAction({ kind: "switch", values: SWITCHES.map((name) => memory[name]), step: root.player.step }),
    link: (step) => data.address && link(step),
    onStep: (step) => {
      memory.position = { visit: data.visit, address: data.address, step };
      document.body.toggleAttribute("data-predicting", memory.predict);
      reportAtRest(root, () => {
        const shown = new URLSearchParams(location.search);
        const isOurs = data.address && [...new URLSearchParams(data.address)].every(([name, value]) => shown.get(name) === value);
        if (isOurs) setQuery(withPosition(shown, step, memory));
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
  // After a restart or a long sleep the server begins anew, from an address that lacks the step.
  const isReconnected = data.is_first && memory.position?.visit !== data.visit && data.address && memory.position?.address === data.address;
  const resumed = !data.still && (memory.position?.visit === data.visit || isReconnected);
  if (!data.still && !resumed) Object.assign(memory, data.switches);
  player.handles.set(data.handles ?? []);
  player.load(JSON.parse(data.lesson), resumed ? memory.position.step : data.start, data.leave);
  if (isReconnected && SWITCHES.some((name) => memory[name] !== data.switches[name])) host.onSwitch();
  // After a click on a button, the next key is meant for the lesson.
  if (!data.still && document.activeElement?.matches("button:not(:focus-visible)")) player.focus();
}
