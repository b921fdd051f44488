// Mounts the tour as a Streamlit component, on the terms that in_streamlit.js describes.

export default function mount({ data: bytes, parentElement }) {
  const place = thePlace();
  const root = parentElement.querySelector(".doat");
  const tour = (root.tour ??= new Tour(root, JSON.parse(new TextDecoder().decode(bytes)), {}));
  const scene = () => Number(place.fields.tour) || 1;
  Object.assign(tour.host, {
    onLeave: (destination) => place.go({ sample: destination.includes("-") ? destination : "first-unicycle" }),
    onScene: (number) => number !== scene() && place.change({ tour: number }),
  });
  listenForKeys(tour);
  fitBelowHeader(root);
  place.listen(root, () => ("tour" in place.fields ? tour.open(scene()) : place.catchUp()));
  tour.open(scene() > tour.scenes.length ? 1 : scene());
}
