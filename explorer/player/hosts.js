// What the lesson's player, the tour and practice need from the page around them.
import { element } from "./elements.js";
import { wordsOf } from "./words.js";

// The player takes the height that the header leaves, however long the graph's names are.
export function fitBelowHeader(root) {
  const around = [];
  for (let part = root; (part = part.parentElement ?? part.parentNode?.host); ) around.push(part);
  const fit = () => {
    if (document.fullscreenElement) return;
    const scrolled = around.reduce((sum, part) => sum + part.scrollTop, 0);
    root.style.setProperty("--above", `${Math.round(root.getBoundingClientRect().top + scrolled)}px`);
  };
  root.observer?.disconnect();
  root.observer = new ResizeObserver(() => requestAnimationFrame(fit));
  for (const part of around) root.observer.observe(part);
  fit();
}

// The clipboard is closed to pages on plain HTTP, as in many classrooms. So show the link too.
export async function shareLink(narration, link, confirmation) {
  const field = Object.assign(element("input"), { value: link, readOnly: true, ariaLabel: wordsOf("player-link") });
  const copied = await navigator.clipboard?.writeText(link).then(() => true, () => false);
  narration.notify([copied ? confirmation : wordsOf("player-copy-by-hand"), field], !copied);
  if (!copied) field.select();
}
