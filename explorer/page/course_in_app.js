// Starts the course as the app serves it. Its figures come from the server's route.
import { startCourse } from "../course/page/course.js";
import { Stock } from "../course/page/stock.js";
import { wordsOf } from "../player/words.js";
import { AppPlace, fetchFromServer } from "./app_place.js";
import { chosenTheme } from "./internals.js";
import { TopBar } from "./top_bar.js";

const { outline, bar } = JSON.parse(document.getElementById("course").textContent);
const place = (globalThis.doatPlace = new AppPlace(["learn"]));
document.documentElement.style.colorScheme = chosenTheme() ?? "";
new TopBar(document.getElementById("bar").shadowRoot.querySelector(".bar"), place).show(bar);

const stock = new Stock({
  figure: async (key, fields) => (await fetchFromServer("figure", place.queryFor(fields))).json(),
  runtime: async () => (await fetchFromServer("python")).arrayBuffer(),
});
const exploreLink = (query) => place.link(new URLSearchParams(query));
// A lesson's reason leads here by its scene. A held graph has stayed open in its own tab.
const lesson = place.fields.tour && place.visited.explore;
const wayBack = lesson && !new URLSearchParams(lesson).has("held") && { text: wordsOf("course-back-to-lesson"), href: exploreLink(lesson) };
startCourse(outline, stock, { place, exploreLink, wayBack, hasServer: true });
