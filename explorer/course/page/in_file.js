// Mounts the course in a file of its own. After "#", its address takes the page's fields.
import { Stock } from "./stock.js";
import { startCourse } from "./course.js";
import { bytesIn, gunzipped } from "../../player/packed.js";
import { Place } from "../../player/place.js";
import { wordsOf } from "../../player/words.js";

const { outline, app, files } = JSON.parse(document.getElementById("course").textContent);
const place = new Place("#");
// They stay text until they are needed, as decoding all would be slow.
const packed = new Map([...document.querySelectorAll("script[data-figure]")].map((each) => [each.dataset.figure, each]));
const stock = new Stock({
  figure: (key) => gunzipped(bytesIn(packed.get(key))).json(),
  runtime: async () => bytesIn(packed.get("runtime")),
});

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

startCourse(outline, stock, { place, exploreLink, wayBack, hasServer: false });
