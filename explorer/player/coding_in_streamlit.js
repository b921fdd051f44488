// Mounts the coding exercises, on the terms that in_streamlit.js describes. The data are two lines
// of JSON and then the gzipped runtime.
/* global Coding, fitBelowHeader, foldSidebar, pageAddress, reportAtRest */

export default function mount({ data: bytes, parentElement, setStateValue }) {
  const first = bytes.indexOf(10);
  const second = bytes.indexOf(10, first + 1);
  const parsed = (start, end) => JSON.parse(new TextDecoder().decode(bytes.subarray(start, end)));
  const data = parsed(0, first);
  const root = parentElement.querySelector(".doat");
  const coding = (root.coding ??= new Coding(root, parsed(first + 1, second), bytes.subarray(second + 1), {}));
  Object.assign(coding.host, {
    sceneLink: (scene) => pageAddress(`tour=${scene}`),
    lessonLink: pageAddress,
    onStage: (stage) => {
      coding.open(stage);
      reportAtRest(root, () => stage !== data.stage && setStateValue("stage", stage));
    },
  });
  foldSidebar();
  fitBelowHeader(root);
  if (root.told !== data.stage) coding.open((root.told = data.stage));
}
