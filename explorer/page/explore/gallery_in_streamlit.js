// The gallery's cards are links. A plain click follows one without loading the page again.
export default function showGallery({ parentElement, data }) {
  const root = parentElement.querySelector(".gallery");
  if (root.shown !== data.markup) root.innerHTML = root.shown = data.markup;
  root.onclick = (event) => {
    const link = event.target.closest("a");
    const wantsNewTab = event.ctrlKey || event.metaKey || event.shiftKey;
    if (!link || wantsNewTab) return;
    event.preventDefault();
    globalThis.doatPlace.go(link.search);
  };
}
