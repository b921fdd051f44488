// Mounts the tour in a file of its own. "#tour=3" in its address opens that scene.

const root = document.querySelector(".doat");
const field = (name) => new URLSearchParams(location.hash.slice(1)).get(name);
// In a course's folder, `from` is the lesson to return to. It can be nothing but a page beside this one.
const inCourse = "course" in document.body.dataset;
const from = inCourse && field("from")?.match(/^(lesson|own)-[a-z0-9-]+(\.html)?#[\w=&-]*$/)?.[0];
if (from) document.querySelector("header nav").append(Object.assign(element("a", "← Back to the lesson"), { href: from }));

const tour = (root.tour = new Tour(root, JSON.parse(document.getElementById("lesson").textContent), {
  onScene: (number) => setHash(new URLSearchParams({ tour: number, ...(from && { from }) })),
  offers: (destination) => inCourse && destination !== "own",
  onLeave: (sample) => (location.href = `lesson-${sample}.html`),
}));
const followAddress = () => tour.open(parseInt(field("tour"), 10) || 1);
fitBelowHeader(root);
followAddress();
listenForKeys(tour);
addEventListener("hashchange", followAddress);
