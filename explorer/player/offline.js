// Mounts the player in an exported HTML file. After "#", its address takes the page's fields.
import { AddressedPlayer } from "./addressed.js";
import { fitBelowHeader } from "./hosts.js";
import { listenForKeys } from "./keys.js";
import { bytesIn, gunzipped } from "./packed.js";
import { Place } from "./place.js";

const script = document.getElementById("lesson");
const lessons = script.type === "text/plain" ? await gunzipped(bytesIn(script)).json() : JSON.parse(script.textContent); // by `into`
const place = new Place("#");
const { dataset } = document.body;
const meansMap = () => "map" in dataset && !place.query.size;

// The tour is told the way back.
function visitTour(tour) {
  location.href = `index.html#${new URLSearchParams({ tour, from: `${location.pathname.split("/").pop()}#${place.query}` })}`;
}

const player = new AddressedPlayer(document.querySelector(".doat"), {
  fields: () => (meansMap() ? { map: 1 } : place.fields),
  note: (changes) => {
    place.change(changes);
    if (meansMap()) place.change({ step: dataset.start });
  },
  graph: () => null,
  lessonAt: ({ into = "" }) => ({ lesson: lessons[into] }),
  usualStep: () => Number(dataset.start),
  offers: (kind, values) => kind === "into" && values.join("-") in lessons,
  onTour: "course" in dataset && visitTour,
});
fitBelowHeader(player.root);
await player.follow();
listenForKeys(player);
place.listen(player.root, () => player.follow());
