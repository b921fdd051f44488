// A page that a released folder had. It leads to the same thing in the course, index.html.

const fields = new URLSearchParams(location.hash.slice(1));
const given = new URLSearchParams(document.body.dataset.fields);
for (const [name, value] of given) if (!fields.has(name)) fields.set(name, value);

try {
  const seed = JSON.parse(localStorage.getItem(`doat seed ${given.get("practice")} ${given.get("level")}`));
  if (seed && !fields.has("seed")) fields.set("seed", seed);
  const [answer, tally] = ["doat answer", "doat tally"].map((name) => JSON.parse(localStorage.getItem(name)));
  if (location.protocol === "file:" && (answer || tally)) fields.set("kept", JSON.stringify({ answer, tally }));
} catch {
  // A sandboxed frame has no storage, and so nothing to hand over.
}
// Neighbours in a class start at different seeds.
if (given.has("practice") && !fields.has("seed")) fields.set("seed", 1 + Math.floor(Math.random() * document.body.dataset.seeds));
location.replace(`index.html#${fields}`);
