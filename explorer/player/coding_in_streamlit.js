// Mounts the coding exercises, on the terms that in_streamlit.js describes. The data are a line
// of JSON and then the gzipped runtime.
/* global Coding, fitBelowHeader, thePlace */

export default function mount({ data: bytes, parentElement }) {
  const place = thePlace();
  const end = bytes.indexOf(10);
  const root = parentElement.querySelector(".doat");
  if (root.coding) return;
  const exercises = JSON.parse(new TextDecoder().decode(bytes.subarray(0, end)));
  root.coding = new Coding(root, exercises, bytes.subarray(end + 1), {
    sceneLink: (scene) => place.link({ tour: scene }),
    lessonLink: (query) => place.link(query),
    onStage: (stage) => {
      root.coding.open(stage);
      place.change({ code: stage });
    },
  });
  fitBelowHeader(root);
  place.listen(root, () => (place.fields.code ? root.coding.open(place.fields.code) : place.catchUp()));
  root.coding.open(place.fields.code || "survivors");
}
