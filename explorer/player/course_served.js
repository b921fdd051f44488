// The course on a page that has a server, whether Streamlit has started yet or not.
/* global Course, Stock, fitBelowHeader, listenForKeys, thePlace, wordsOf */
/* exported freshCourse, serveCourse, stockOf */

function stockOf(edition) {
  return ((globalThis.doatStocks ??= {})[edition] ??= new Stock());
}

function freshCourse(template) {
  const root = template.content.firstElementChild;
  template.before(root);
  return root;
}

// `figure` is the one that the address names, and `key` its name in the stock.
function serveCourse(root, { outline, edition, key }, figure) {
  const [place, stock] = [thePlace(), stockOf(edition)];
  if (figure && !stock.ready.get(key)) stock.ready.set(key, figure);

  const exploreLink = (query) => place.link(Object.fromEntries(new URLSearchParams(query)));
  const isNew = !root.course;
  const course = (root.course ??= new Course(root, outline, stock, {
    place,
    hasServer: true,
    exploreLink,
    // A lesson's reason leads here by the number of its scene.
    wayBack: place.fields.tour && place.visited.explore && { text: wordsOf("course-back-to-lesson"), href: exploreLink(place.visited.explore) },
  }));
  listenForKeys(course);
  fitBelowHeader(root);
  // The visitor may have left for another part while this was on its way.
  const follow = () => place.part === "learn" && course.follow();
  place.listen(root, follow);
  if (!isNew) return;
  follow();
  keepTitle(course);
}

// Streamlit sets the window's title in each run.
function keepTitle(course) {
  const watcher = new MutationObserver(() => {
    if (!course.root.isConnected) watcher.disconnect();
    else if (course.at && course.place.part === "learn") course.showTitle();
    watcher.takeRecords(); // of that very change
  });
  watcher.observe(document.querySelector("title"), { childList: true });
}
