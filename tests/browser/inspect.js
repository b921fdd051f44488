// Goes through a lesson inside the page. Returns what is wrong, and the most that marks cover.
(root, stride) => {
  const { player } = root, faults = [];
  let [covered, smallest] = [0, Infinity];
  const inspect = (words, where) => {
    const texts = [...root.querySelectorAll(".drawing text")];
    const boxes = texts.map((text) => text.getBoundingClientRect());
    const figure = root.querySelector(".drawing").getBoundingClientRect();
    boxes.forEach((a, k) => {
      smallest = Math.min(smallest, parseFloat(getComputedStyle(texts[k]).fontSize));
      const out = Math.max(figure.left - a.left, a.right - figure.right, figure.top - a.top, a.bottom - figure.bottom);
      if (out > 2) faults.push(`${where}: ${texts[k].textContent} is cut off`);
      boxes.slice(0, k).forEach((b, other) => {
        const across = Math.min(a.right, b.right) - Math.max(a.left, b.left);
        const down = Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top);
        if (across > 1 && down > 1) faults.push(`${where}: ${texts[k].textContent} on ${texts[other].textContent}`);
      });
    });
    const { terms, scene } = player.lesson, shown = new Set(texts.map((text) => Number(text.dataset.mark)));
    const names = new Map(scene.parts.flatMap((part) => part.labels.filter((label) => scene.placings[label[5]].inside)).map(([mark, , , text]) => [mark, text]));
    for (const mark of words.flatMap((word) => (typeof word === "number" ? terms[word][1] : []))) {
      if (names.has(mark) && !shown.has(mark)) faults.push(`${where}: ${names.get(mark)} has no label`);
    }
    const sentence = root.querySelector(".sentence");
    if (sentence.scrollHeight > sentence.clientHeight + 2) faults.push(`${where}: the sentence is cut off`);
    const marks = [...root.querySelectorAll(".drawing circle[data-mark]")].map((dot) => dot.getBoundingClientRect());
    const extent = (low, high) => Math.max(...[...boxes, ...marks].map((box) => box[high])) - Math.min(...[...boxes, ...marks].map((box) => box[low]));
    covered = Math.max(covered, (extent("left", "right") * extent("top", "bottom")) / innerWidth / innerHeight);
  };
  player.frames.forEach((frame, step) => {
    if (step % stride && !frame.key) return;
    player.show(step);
    inspect(frame.words, step);
    (frame.key ? frame.asides : []).forEach((number, k) => {
      player.show(step, k);
      const aside = player.lesson.asides[number];
      inspect(aside.shot ? aside.words : frame.words, `${step}, reason ${k}`);
    });
  });
  return { faults, covered, smallest };
}
