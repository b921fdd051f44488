// Mounts the coding exercises in a course's folder. "#code=survivors" in its address opens that stage.
/* global Coding, fitBelowHeader, setHash */

const { exercises, runtime, app } = JSON.parse(document.getElementById("lesson").textContent);
const root = document.querySelector(".doat");
const coding = (root.coding = new Coding(root, exercises, Uint8Array.from(atob(runtime), (byte) => byte.charCodeAt(0)), {
  onStage: (stage) => {
    setHash(`code=${stage}`);
    coding.open(stage);
  },
  sceneLink: (scene) => `tour.html#tour=${scene}`,
  lessonLink: (address) => `${app}?${address}`,
  remark: "This needs the app, which the command doat starts.",
}));
const followAddress = () => coding.open(new URLSearchParams(location.hash.slice(1)).get("code"));
fitBelowHeader(root);
followAddress();
addEventListener("hashchange", followAddress);
