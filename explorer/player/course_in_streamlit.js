// Mounts the course as a Streamlit component, on the terms that in_streamlit.js describes. The data
// are lines of JSON: the outline, and the figure that the address names. parcel_in_streamlit.js
// brings the other figures a moment later.
/* global fitBelowHeader, freshCourse, serveCourse, stockOf, thePlace */

const RETRY_MS = 100;

export default function mount({ data: bytes, parentElement }) {
  const [about, figure] = new TextDecoder().decode(bytes).split("\n").map((line) => JSON.parse(line));
  const template = parentElement.querySelector("template.whole-course");
  template.root ??= courseFromAhead(template, about.edition) ?? freshCourse(template);
  serveCourse(template.root, about, figure);

  globalThis.doatUnpack = () => {
    for (const parcel of globalThis.doatParcels?.splice(0) ?? []) unpack(parcel);
    stockOf(about.edition).onArrival();
  };
  globalThis.doatUnpack();
}

// The one that course_ahead.js has started, unless its words have changed since.
function courseFromAhead(template, edition) {
  const cover = document.getElementById("doat-ahead");
  if (cover?.edition !== edition) return cover?.remove();
  const takeOver = () => {
    if (!cover.isConnected || !template.isConnected) return;
    const hasPageStyle = thePlace().drawn !== null; // the top bar brings it
    if (cover.isInUse() || !hasPageStyle) return setTimeout(takeOver, RETRY_MS);
    moveAsItIs(cover.root, template);
    cover.remove();
    fitBelowHeader(cover.root);
  };
  takeOver();
  return cover.root;
}

// Only `moveBefore` keeps the focus and what is fading in, and not every browser has it.
function moveAsItIs(root, next) {
  const focused = root.getRootNode().activeElement;
  const scrolled = [...root.querySelectorAll(".sheet, .text, textarea")].map((part) => [part, part.scrollTop]);
  if (next.parentNode.moveBefore) next.parentNode.moveBefore(root, next);
  else next.before(root);
  focused?.focus({ preventScroll: true });
  for (const [part, top] of scrolled) part.scrollTop = top;
}

// A parcel is a line of JSON with the size of each figure, and then the figures.
function unpack(parcel) {
  let start = parcel.indexOf(10) + 1;
  const { edition, sizes } = JSON.parse(new TextDecoder().decode(parcel.subarray(0, start)));
  for (const [key, size] of Object.entries(sizes)) {
    const bytes = parcel.subarray(start, (start += size));
    stockOf(edition).add(key, () => bytes);
  }
}
