// Mounts the player as a Streamlit component. Streamlit calls this again on every new datum or
// theme, and throws the element away while its tab is closed. The data are two lines of JSON: what
// the page says about the lesson, and the lesson, which is read only if it is new.
import { AddressedPlayer } from "../../player/addressed.js";
import { fitBelowHeader } from "../../player/hosts.js";
import { listenForKeys } from "../../player/keys.js";
import { SWITCHED_OFF } from "../../player/player.js";
import { thePlace } from "../streamlit_place.js";
import { Drawn } from "./drawn.js";
import { followTrial } from "./trial_in_streamlit.js";

const place = thePlace();

export default function mount({ data: bytes, parentElement, setTriggerValue }) {
  const root = parentElement.querySelector(".doat");
  const drawn = Object.assign((root.drawn ??= new Drawn(place)), { setTriggerValue });
  drawn.receive(bytes);
  const follow = () => (drawn.about.ends ? followTrial(root, drawn) : followLesson(root, drawn));
  fitBelowHeader(root);
  place.listen(root, follow);
  follow();
}

// The step and the switches come from the address and go into it, without the server.
async function followLesson(root, drawn) {
  const outOfFullScreen = (act) => (value) => {
    if (document.fullscreenElement) document.exitFullscreen();
    act(value);
  };
  root.player ??= new AddressedPlayer(root, {
    fields: () => drawn.fields,
    note: (changes, options) => drawn.note(changes, options),
    graph: () => drawn.about.graph_names.map((name) => drawn.fields[name]),
    lessonAt: () => {
      // After a click on a button, the next key is meant for the lesson.
      if (document.activeElement?.matches("button:not(:focus-visible)")) root.player.focus();
      return drawn.isAddressed && { ...drawn.about, lesson: drawn.readLesson(), isFixed: !drawn.about.graph };
    },
    ask: (fields) => drawn.ask(fields),
    link: () => !drawn.fields.held && place.link(drawn.fields),
    onward: () => drawn.about.onward && [drawn.about.onward.label, () => place.go(drawn.about.onward.fields)],
    onSwitch: () => place.catchUp(), // Predict hides answers all over the page
    onTour: outOfFullScreen((tour) => place.go({ tour })),
    onSave: outOfFullScreen(() => drawn.setTriggerValue("save", drawn.about.subject)),
  }, (globalThis.doatMemory ??= { ...SWITCHED_OFF }));
  await root.player.follow();
  if (root.player.lesson) listenForKeys(root.player);
}
