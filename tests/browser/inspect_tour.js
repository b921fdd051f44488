// Shows each moment of each scene, and returns what overlaps or does not fit.
root => {
  const { tour } = root, faults = [];
  tour.scenes.forEach((scene, k) => scene.moments.forEach((_, moment) => {
    tour.open(k + 1);
    tour.show(moment);
    const texts = [...root.querySelectorAll(".drawing text")];
    const boxes = texts.map((text) => text.getBoundingClientRect());
    boxes.forEach((a, n) => boxes.slice(0, n).forEach((b) => {
      const across = Math.min(a.right, b.right) - Math.max(a.left, b.left);
      const down = Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top);
      if (across > 1 && down > 1) faults.push(`${k + 1}/${moment}: ${texts[n].textContent}`);
    }));
    const box = root.querySelector(".narration").getBoundingClientRect();
    for (const part of root.querySelectorAll(".sentence, .choices button")) {
      const { right, bottom } = part.getBoundingClientRect();
      const spills = part.scrollHeight > part.clientHeight + 2 || part.scrollWidth > part.clientWidth + 2;
      if (spills || right > box.right + 1 || bottom > box.bottom + 1) faults.push(`${k + 1}/${moment}: ${part.textContent}`);
    }
    if (root.getBoundingClientRect().bottom > innerHeight) faults.push(`${k + 1}: too tall`);
  }));
  return faults;
}
