// Mounts the tour in a file of its own. "#tour=3" in its address opens that scene.

const root = document.querySelector(".doat");
const tour = (root.tour = new Tour(root, JSON.parse(document.getElementById("lesson").textContent), {
  onScene: (number) => setHash(`tour=${number}`),
}));
const followAddress = () => tour.open(Number(location.hash.match(/tour=(\d+)/)?.[1] ?? 1));
followAddress();
listenForKeys(tour);
addEventListener("hashchange", followAddress);
