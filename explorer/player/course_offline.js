// Mounts the course in a file of its own. After "#", its address takes the page's fields.
/* global Course, Stock, fitBelowHeader, listenForKeys, stored, thePlace, wordsOf */

const { outline, app, files } = JSON.parse(document.getElementById("course").textContent);
const root = document.querySelector(".course");
const place = thePlace("#");
const stock = new Stock();
for (const { dataset, firstChild } of document.querySelectorAll("script[data-figure]")) {
  stock.add(dataset.figure, () => bytesOf(firstChild.wholeText));
}

function bytesOf(base64) {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let k = 0; k < text.length; k++) bytes[k] = text.charCodeAt(k);
  return bytes;
}

// `files` are the pages beside this one, by the first field of the app's address for the same thing.
function exploreLink(query) {
  const [first, ...rest] = String(query).split("&");
  const isPosition = rest.every((field) => /^(step|predict|key|map)=/.test(field));
  if (Object.hasOwn(files, first) && isPosition) return files[first] + (rest.length ? `#${rest.join("&")}` : "");
  return `${app}?${query}`;
}

// `from` is the lesson to return to. It can be nothing but a page beside this one.
const from = new URLSearchParams(location.hash.slice(1)).get("from")?.match(/^(lesson|own)-[a-z0-9-]+(\.html)?#[\w=&-]*$/)?.[0];
const wayBack = from && { text: wordsOf("course-back-to-lesson"), href: from };

// Firefox keeps a storage for each file. So a forwarding page hands over what was stored under its name.
if (location.protocol === "file:" && place.fields.kept) {
  const { answer, tally } = JSON.parse(place.fields.kept);
  if (answer && !stored("localStorage", "doat answer")) stored("localStorage", "doat answer", answer);
  if (tally) stored("localStorage", "doat tally", { ...tally, ...stored("localStorage", "doat tally") });
}
place.change({ kept: null });

const course = (root.course = new Course(root, outline, stock, { place, exploreLink, wayBack, hasServer: false }));
fitBelowHeader(root);
course.follow();
listenForKeys(course);
place.listen(root, () => course.follow());
