// Timers that run inside the page, so that the driver's own delays are not counted.

const frame = () => new Promise(requestAnimationFrame);
const painted = () => frame().then(() => new Promise((done) => setTimeout(done)));
const pause = (ms) => new Promise((done) => setTimeout(done, ms));

function player() {
  for (const host of document.querySelectorAll(".st-key-tab-lesson *")) {
    const root = host.shadowRoot?.querySelector("[data-steps]");
    if (root) return root;
  }
}

const bareText = () => document.querySelector("[data-testid=stText], [data-testid=stMarkdown] p, body > main [data-scene]");

const inComponent = (key, selector) => [...document.querySelectorAll(`.st-key-${key} *`)].map((host) => host.shadowRoot?.querySelector(selector)).find(Boolean);

function plainPicture() {
  const image = document.querySelector("[data-testid=stImage] img");
  return image?.complete && image.naturalWidth ? image.src : undefined;
}

async function until(isReady) {
  while (!isReady()) await pause(4);
  await painted();
}

// Seconds from a click on the button until `picture()` has changed and is painted.
async function timeClick(caption, picture) {
  const button = () => [...document.querySelectorAll("button")].find((b) => b.innerText === caption);
  while (!button()) await pause(4); // the sidebar comes after the first picture
  const [before, target, start] = [picture(), button(), performance.now()];
  target.click();
  await until(() => ![before, undefined].includes(picture()));
  return (performance.now() - start) / 1000;
}

// Seconds from `act()`, which falls anywhere within a frame, until its effect is painted.
async function timeFrame(act) {
  await pause(30 + Math.random() * 17);
  const start = performance.now();
  act();
  await painted();
  return (performance.now() - start) / 1000;
}

globalThis.stopwatch = {
  opened: until(() => player() ?? bareText()).then(() => performance.now() / 1000),
  plainStep: () => timeClick("Next", plainPicture),
  newInstance: () => timeClick("Another one", () => player()?.shown),
  async gallery() {
    const start = performance.now();
    inComponent("top", "[data-tab=instances]").click();
    await until(() => inComponent("tab-instances", ".cards a"));
    return (performance.now() - start) / 1000;
  },
  async matches(fields) {
    const first = () => inComponent("tab-instances", ".cards [data-shrink]")?.dataset.shrink;
    const [before, start] = [first(), performance.now()];
    globalThis.doatPlace.go(`?${new URLSearchParams({ sample: "first-tree", tab: "instances", ...fields })}`);
    await until(() => ![before, undefined].includes(first()));
    return (performance.now() - start) / 1000;
  },
  // Through the whole course, at a quick reader's pace, until each page's figure is painted.
  async turns() {
    const root = document.querySelector("[data-pages]");
    const times = [];
    for (let k = 1; k < root.dataset.pages; k++) {
      await pause(400);
      const start = performance.now();
      root.querySelector("[data-do=next-page]").click();
      await until(() => root.querySelector(".holder").ariaBusy === "false");
      times.push((performance.now() - start) / 1000);
    }
    return times;
  },
  // What `steps` and `drags` would report if they had nothing to do.
  async emptyFrames(count) {
    const times = [];
    for (let k = 0; k < count; k++) times.push(await timeFrame(() => {}));
    return times;
  },
  async steps(count) {
    const times = [];
    for (let k = 0; k < Math.min(count, player().dataset.steps - 1); k++) {
      times.push(await timeFrame(() => document.body.dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowRight", bubbles: true }))));
      if (Number(player().dataset.step) !== k + 1) throw new Error("A step was lost.");
    }
    return times;
  },
  // At five places in the lesson, one length is dragged value by value, then by leaps, and let go.
  async whatIfs(count) {
    const root = player();
    const line = root.querySelector(".what-if");
    const [moves, leaps, ends] = [[], [], []];
    for (const share of [0.2, 0.35, 0.5, 0.7, 0.9]) {
      root.player.jump(Math.floor(share * root.dataset.steps));
      await pause(500);
      const handles = [...root.querySelectorAll("[data-length]")];
      const handle = handles.findLast((each) => each.length.pixels) ?? handles[0];
      if (!handle) continue; // a crowded picture may show no length
      const { x, y, width, height } = handle.getBoundingClientRect();
      let pixels = 0;
      const pointer = (type, k) => handle.dispatchEvent(
        new PointerEvent(type, { clientX: x + width / 2, clientY: y + height / 2 - k * pixels, pointerId: 1, buttons: 1, bubbles: true }),
      );
      const timed = async (type, k) => {
        await pause(100 + Math.random() * 17);
        const [start, before] = [performance.now(), root.player.lesson];
        pointer(type, k);
        await until(() => root.player.lesson !== before || performance.now() > start + 10000);
        return (performance.now() - start) / 1000;
      };
      pointer("pointerdown", 0);
      const { usual, step } = root.player.whatIf.lengths.gesture;
      pixels = Math.max((handle.length.pixels || 70 / usual) * step, 5);
      for (let k = 1; k <= count; k++) moves.push(await timed("pointermove", k));
      for (let k = 1; k <= count; k++) leaps.push(await timed("pointermove", count + 3 * k));
      ends.push(await timed("lostpointercapture", 0));
      await until(() => line.ariaBusy === "false" && !document.body.hasAttribute("data-behind"));
    }
    return [moves, leaps, ends];
  },
  // The handle goes to and fro between the two ends of its track, and is never let go.
  async drags(count) {
    const roots = [...document.querySelectorAll("[data-testid=stMain] *")].flatMap((host) => host.shadowRoot ?? []);
    const handle = [document, ...roots].map((root) => root.querySelector(".handle")).find(Boolean);
    const { x, y, width, height } = handle.getBoundingClientRect();
    const pointer = (type, shift) => handle.dispatchEvent(
      new PointerEvent(type, { clientX: x + width / 2 + 3 * shift, clientY: y + height / 2 + shift, pointerId: 1, buttons: 1, bubbles: true }),
    );
    const [times, seen] = [[], new Set()];
    pointer("pointerdown", 0);
    for (let k = 0; k < count; k++) {
      times.push(await timeFrame(() => pointer("pointermove", k % 2 ? 100 : -100)));
      seen.add(handle.getAttribute("aria-valuetext"));
    }
    if (seen.size < 2) throw new Error("The handle did not move.");
    return times;
  },
};
