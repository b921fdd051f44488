// Mounts the player in an exported HTML file. "#step=12" in its address opens that step.

const player = new Player(document.querySelector(".doat"), {
  onStep: () => document.body.toggleAttribute("data-predicting", player.memory.predicting),
}, newMemory());
const stepInAddress = () => Number(location.hash.match(/step=(\d+)/)?.[1] ?? document.body.dataset.start);
player.load(JSON.parse(document.getElementById("lesson").textContent), stepInAddress());
listenForKeys(player);
addEventListener("hashchange", () => player.jump(stepInAddress()));
