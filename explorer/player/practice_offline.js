// Mounts a stock of drills in a course's folder. "#seed=3" in its address opens that one.
/* global Practice, fitBelowHeader, listenForKeys, setHash, stored */

const { exercise, level, scripts } = JSON.parse(document.getElementById("lesson").textContent);
const seeds = Object.keys(scripts);
const root = document.querySelector(".doat");
const memory = `doat seed ${exercise} ${level}`;
let current;

const practice = (root.practice = new Practice(root, {
  onLeave: () => openSeed(seeds[(seeds.indexOf(current) + 1) % seeds.length]),
  link: () => `${location.href.split("#")[0]}#seed=${current}`,
}));

function openSeed(seed) {
  current = seed;
  stored("localStorage", memory, seed);
  setHash(`seed=${seed}`);
  // The same address as in the app, which makes the same drill of it.
  practice.load(scripts[seed], { exercise, address: `practice=${exercise}&level=${level}&seed=${seed}` });
}

// Without a seed, a student goes on with the last one. Neighbours in a class start at different ones.
function followAddress() {
  const wanted = new URLSearchParams(location.hash.slice(1)).get("seed");
  const usual = [stored("localStorage", memory), seeds[Math.floor(Math.random() * seeds.length)]];
  openSeed([wanted, ...usual].find((seed) => seeds.includes(seed)));
  if (wanted && wanted !== current) {
    practice.stage.narration.say([`This folder has the seeds 1 to ${seeds.length}, and the app has all. Here is seed ${current}.`]);
  }
}

fitBelowHeader(root);
followAddress();
listenForKeys(practice);
addEventListener("hashchange", followAddress);
