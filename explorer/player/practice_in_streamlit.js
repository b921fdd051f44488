// Mounts a drill or an example to build, on the terms that in_streamlit.js describes.

export default function mount({ data, parentElement, setTriggerValue }) {
  const root = parentElement.querySelector(".doat");
  const practice = (root.practice ??= new Practice(root, {}));
  Object.assign(practice.host, {
    onLeave: (destination) => setTriggerValue("leave", destination),
    link: pageAddress,
    onValues: (values) => setTriggerValue("values", values),
  });
  listenForKeys(practice);
  foldSidebar();
  fitBelowHeader(root);
  if (root.dataset.address === data.about.address) return;
  root.dataset.address = data.about.address;
  practice.load(JSON.parse(data.script), data.about);
}
