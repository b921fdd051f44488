// Mounts the course as a Streamlit component, on the terms that in_streamlit.js describes. The data
// are lines of JSON: the outline, and the figure that the address names. parcel_in_streamlit.js
// brings the other figures a moment later.
/* global Course, Stock, fitBelowHeader, listenForKeys, thePlace, wordsOf */

export default function mount({ data: bytes, parentElement }) {
  const [{ outline, edition, key }, figure] = new TextDecoder().decode(bytes).split("\n").map((line) => JSON.parse(line));
  const root = parentElement.querySelector(".course");
  const place = thePlace();
  const stock = ((globalThis.doatStocks ??= {})[edition] ??= new Stock());
  if (figure && !stock.ready.get(key)) stock.ready.set(key, figure);

  globalThis.doatUnpack = () => {
    for (const parcel of globalThis.doatParcels?.splice(0) ?? []) unpack(parcel);
    stock.onArrival();
  };
  const exploreLink = (query) => place.link(Object.fromEntries(new URLSearchParams(query)));
  const isNew = !root.course;
  const course = (root.course ??= new Course(root, outline, stock, {
    place,
    hasServer: true,
    exploreLink,
    // A lesson's reason leads here by the number of its scene.
    wayBack: place.fields.tour && place.visited.explore && { text: wordsOf("course-back-to-lesson"), href: exploreLink(place.visited.explore) },
  }));
  listenForKeys(course);
  fitBelowHeader(root);
  // The visitor may have left for another part while this was on its way.
  const follow = () => place.part === "learn" && course.follow();
  place.listen(root, follow);
  if (isNew) follow();
  globalThis.doatUnpack();
}

// A parcel is a line of JSON with the size of each figure, and then the figures.
function unpack(parcel) {
  let start = parcel.indexOf(10) + 1;
  const { edition, sizes } = JSON.parse(new TextDecoder().decode(parcel.subarray(0, start)));
  const stock = (globalThis.doatStocks[edition] ??= new Stock());
  for (const [key, size] of Object.entries(sizes)) {
    const bytes = parcel.subarray(start, (start += size));
    stock.add(key, () => bytes);
  }
}
