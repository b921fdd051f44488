// Mounts the player in an exported HTML file. After "#", its address takes the page's fields.
import { fitBelowHeader, setHash } from "./hosts.js";
import { listenForKeys } from "./keys.js";
import { Player, SWITCHES, newMemory, withPosition } from "./player.js";
import { wordsOf } from "./words.js";

let lessons = JSON.parse(document.getElementById("lesson").textContent); // by `into`
if (typeof lessons === "string") { // gzipped, to keep a notebook small
  const bytes = new Blob([Uint8Array.from(atob(lessons), (byte) => byte.charCodeAt(0))]);
  lessons = await new Response(bytes.stream().pipeThrough(new DecompressionStream("gzip"))).json();
}
const opensOnMap = "map" in document.body.dataset;
let entered = { into: "", back: 0 };

const player = new Player(document.querySelector(".doat"), {
  offers: (kind, values) => (kind === "into" ? values.join("-") in lessons : kind === "tour" && "course" in document.body.dataset),
  onAction: ({ kind, values, step }) => {
    if (kind === "into") open(values.join("-"), step, 0);
    else if (kind === "tour") visitTour(values[0], step);
    else open("", 0, entered.back);
  },
  onStep: (step) => {
    document.body.toggleAttribute("data-predicting", player.memory.predict);
    clearTimeout(player.pendingAddress);
    player.pendingAddress = setTimeout(() => {
      const hash = withPosition(entered.into ? entered : {}, step, player.memory);
      setHash(hash || (Number(document.body.dataset.start) || opensOnMap ? "step=0" : ""));
    }, 200);
  },
}, newMemory());

function open(into, back, step) {
  entered = { into, back };
  player.load(lessons[into], step, into && wordsOf("course-back-to-tree"));
}

// The tour is told the way back. This page's own address must be right too, for the browser's Back.
function visitTour(scene, step) {
  const position = withPosition(entered.into ? entered : {}, step, player.memory);
  setHash(position);
  location.href = `index.html#${new URLSearchParams({ tour: scene, from: `${location.pathname.split("/").pop()}#${position}` })}`;
}

function followAddress() {
  const fields = new URLSearchParams(location.hash.slice(1));
  const number = (name, usual = 0) => parseInt(fields.get(name) ?? usual, 10) || 0;
  const into = Object.hasOwn(lessons, fields.get("into")) ? fields.get("into") : "";
  for (const name of SWITCHES) player.memory[name] = number(name) > 0;
  if (opensOnMap && !fields.size) player.memory.map = true;
  open(into, number("back"), number("step", into ? 0 : document.body.dataset.start));
}

fitBelowHeader(player.root);
followAddress();
listenForKeys(player);
addEventListener("hashchange", followAddress);
