// Shows each moment of the figure on this page, and returns what overlaps or does not fit.
(root) => {
  const { player } = root.course.figures;
  const faults = [];
  player.script.moments.forEach(({ name }, number) => {
    player.keepRoom(number);
    player.show(number);
    const texts = [...root.querySelectorAll(".drawing text")];
    const boxes = texts.map((text) => text.getBoundingClientRect());
    boxes.forEach((a, n) => boxes.slice(0, n).forEach((b) => {
      const across = Math.min(a.right, b.right) - Math.max(a.left, b.left);
      const down = Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top);
      if (across > 1 && down > 1) faults.push(`${root.dataset.page} ${name}: ${texts[n].textContent}`);
    }));
    const box = player.root.getBoundingClientRect();
    for (const part of root.querySelectorAll(".sentence, .choices button")) {
      const { right, bottom } = part.getBoundingClientRect();
      const spills = part.scrollHeight > part.clientHeight + 2 || part.scrollWidth > part.clientWidth + 2;
      if (spills || right > box.right + 1 || bottom > box.bottom + 1) faults.push(`${root.dataset.page} ${name}: ${part.textContent}`);
    }
  });
  return faults;
};
