// Mounts the tour as a Streamlit component, on the terms that in_streamlit.js describes.

export default function mount({ data: bytes, parentElement, setStateValue, setTriggerValue }) {
  const [position, scenes] = new TextDecoder().decode(bytes).split("\n");
  const data = JSON.parse(position);
  const root = parentElement.querySelector(".doat");
  const tour = (root.tour ??= new Tour(root, JSON.parse(scenes), {}));
  const record = (scene) => {
    const embedding = [...new URLSearchParams(location.search)].filter(([name]) => /^embed(_options)?$/i.test(name));
    if (scene > 1 || location.search) setQuery(new URLSearchParams([...embedding, ["tour", scene]]));
  };
  Object.assign(tour.host, {
    onLeave: (destination) => setTriggerValue("leave", destination),
    onScene: (scene) => {
      globalThis.doatScene = { visit: data.visit, scene };
      record(scene);
      reportAtRest(root, () => scene !== data.scene && setStateValue("scene", scene));
    },
  });
  listenForKeys(tour);
  foldSidebar();
  fitBelowHeader(root);
  // A session's first visit has no name. If the server has restarted, the browser knows the scene.
  const { visit, scene } = globalThis.doatScene ?? {};
  const wanted = scene && (visit === data.visit || !data.visit) ? scene : data.scene;
  if (root.visit !== data.visit) tour.open(wanted);
  root.visit = data.visit;
  if (tour.number !== data.scene) record(tour.number);
}
