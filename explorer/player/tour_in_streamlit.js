// Mounts the tour as a Streamlit component, on the terms that in_streamlit.js describes.

export default function mount({ data: bytes, parentElement, setStateValue, setTriggerValue }) {
  const [position, scenes] = new TextDecoder().decode(bytes).split("\n");
  const data = JSON.parse(position);
  const root = parentElement.querySelector(".doat");
  const tour = (root.tour ??= new Tour(root, JSON.parse(scenes), {}));
  Object.assign(tour.host, {
    onLeave: (destination) => setTriggerValue("leave", destination),
    onScene: (scene) => {
      globalThis.doatScene = { visit: data.visit, scene };
      if (scene > 1 || location.search) history.replaceState(history.state, "", `?tour=${scene}`);
      reportAtRest(root, () => scene !== data.scene && setStateValue("scene", scene));
    },
  });
  listenForKeys(tour);
  foldSidebar();
  fitBelowHeader(root);
  if (root.visit === data.visit) return;
  root.visit = data.visit;
  tour.open(globalThis.doatScene?.visit === data.visit ? globalThis.doatScene.scene : data.scene);
}
