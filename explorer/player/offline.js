// Mounts the player in an exported HTML file. After "#", its address takes the page's fields.
import { changesFor, positionOf, takePosition } from "./addressed.js";
import { fitBelowHeader } from "./hosts.js";
import { listenForKeys } from "./keys.js";
import { Place } from "./place.js";
import { Player, newMemory } from "./player.js";
import { wordsOf } from "./words.js";

let lessons = JSON.parse(document.getElementById("lesson").textContent); // by `into`
if (typeof lessons === "string") { // gzipped, to keep a notebook small
  const bytes = new Blob([Uint8Array.from(atob(lessons), (byte) => byte.charCodeAt(0))]);
  lessons = await new Response(bytes.stream().pipeThrough(new DecompressionStream("gzip"))).json();
}
const place = new Place("#");
const { dataset } = document.body;
const usualStep = () => (place.fields.into ? 0 : Number(dataset.start));

const player = new Player(document.querySelector(".doat"), {
  offers: (kind, values) => (kind === "into" ? values.join("-") in lessons : kind === "tour" && "course" in dataset),
  onAction: (action) => {
    if (action.kind === "tour") return visitTour(action.values[0]);
    place.change(changesFor(action, place.fields, player.lesson));
    followAddress();
  },
  onStep: () => {
    document.body.toggleAttribute("data-predicting", player.memory.predict);
    place.change(positionOf(player, "map" in dataset ? null : usualStep())); // a bare address would mean the map
  },
}, newMemory());

// The tour is told the way back.
function visitTour(scene) {
  location.href = `index.html#${new URLSearchParams({ tour: scene, from: `${location.pathname.split("/").pop()}#${place.query}` })}`;
}

function followAddress() {
  if (!Object.hasOwn(lessons, place.fields.into ?? "")) place.change({ into: null });
  const { into = "", ...fields } = "map" in dataset && !place.query.size ? { map: 1 } : place.fields;
  player.load(lessons[into], takePosition(player, fields, usualStep()), into && wordsOf("course-back-to-tree"));
}

fitBelowHeader(player.root);
followAddress();
listenForKeys(player);
place.listen(player.root, followAddress);
