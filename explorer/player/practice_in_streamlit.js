// Mounts a drill or an example to build, on the terms that in_streamlit.js describes.

export default function mount({ data: bytes, parentElement }) {
  const place = thePlace();
  const [about, script] = new TextDecoder().decode(bytes).split("\n").map((line) => JSON.parse(line));
  const root = parentElement.querySelector(".doat");
  const practice = (root.practice ??= new Practice(root, {}));
  const change = (fields) => {
    place.change(fields, { push: true });
    place.catchUp();
  };
  Object.assign(practice.host, {
    onLeave: () => change({ seed: Number(place.fields.seed ?? 1) + 1 }),
    link: () => place.link(),
    onValues: (values) => change({ values: values.join("-") }),
  });
  listenForKeys(practice);
  fitBelowHeader(root);
  place.listen(root, () => place.catchUp());
  if (root.dataset.address === about.address) return;
  root.dataset.address = about.address;
  practice.load(script, about);
}
