// Mounts the player as a Streamlit component. Streamlit calls this again on every new datum or
// theme, and throws the element away while its tab is closed. The data are two lines of JSON: what
// the page says about the lesson, and the lesson, which is read only if it is new.
import { changesFor, positionOf, takePosition } from "../../player/addressed.js";
import { fitBelowHeader } from "../../player/hosts.js";
import { listenForKeys } from "../../player/keys.js";
import { withChanges } from "../../player/place.js";
import { Player, newMemory } from "../../player/player.js";
import { WhatIf } from "../../player/what_if.js";
import { fetchFromServer } from "../app_place.js";
import { thePlace } from "../streamlit_place.js";
import { mountTrial } from "./trial_in_streamlit.js";

export default function mount({ data: bytes, parentElement, setTriggerValue }) {
  const read = (line) => JSON.parse(new TextDecoder().decode(line));
  const endOfLine = bytes.indexOf(10);
  const data = { ...read(bytes.subarray(0, endOfLine)), readLesson: () => read(bytes.subarray(endOfLine)) };
  const root = parentElement.querySelector(".doat");
  // A click may reach the server after the figure that it was meant for has gone.
  const send = (name, value) => setTriggerValue(name, { shown: data.shown, value });
  if (data.ends) mountTrial(root, data, send);
  else mountLesson(root, data, send);
}

// The step and the switches come from the address and go into it, without the server.
function mountLesson(root, data, send) {
  const place = thePlace();
  const memory = (globalThis.doatMemory ??= newMemory());
  // The address may already name the next lesson, or one that could not be opened.
  const isAddressed = () => !data.mended && Object.entries(data.named_by).every(([name, value]) => place.query.get(name) === value);
  // After a change the player has its lesson before Streamlit does.
  const lessonFields = () => JSON.stringify(Object.keys(data.named_by).map((name) => place.query.get(name)));
  const isAhead = () => root.ahead === lessonFields();
  const position = () => ({ ...positionOf(root.player), show: root.player.detail });

  const host = {
    link: () => data.has_link && (data.mended ? place.link(withChanges(data.mended, position())) : place.link()),
    onward: data.onward && [data.onward.label, () => place.go(data.onward.fields)],
    onSwitch: () => place.catchUp(), // Predict hides answers all over the page
    onStep: () => {
      document.body.toggleAttribute("data-predicting", memory.predict);
      if (root.isArriving) return;
      if (isAddressed() || isAhead()) place.change(position());
      else if (data.mended && !root.isFollowing && !place.isLeaving) place.go(withChanges(data.mended, position()));
    },
    onAction: (action) => {
      if (document.fullscreenElement && ["save", "tour"].includes(action.kind)) document.exitFullscreen();
      if (action.kind === "tour") place.go({ tour: action.values[0] });
      else if (action.kind === "save") send("action", action);
      else if (data.mended) place.go(withChanges(data.mended, changesFor(action, {}, player.lesson)));
      else if (isAddressed() || isAhead()) place.changeSetting(changesFor(action, place.fields, player.lesson));
    },
  };
  const player = (root.player ??= new Player(root, host, memory));
  Object.assign(player.host, host);

  const solver = {
    fields: () => (data.mended ? data.variation : { change: place.fields.change ?? "", rows: place.fields.rows ?? "" }),
    ask: async (fields) => (await fetchFromServer("figure", place.queryFor({ ...data.graph, ...fields }))).json(),
    isLeft: () => place.isLeaving || !(data.mended || isAddressed() || isAhead()),
    onArrival: (fields, load) => {
      root.isArriving = true;
      load();
      root.isArriving = false;
      place.go(withChanges(data.mended ?? place.query, { ...fields, ...position() }));
      root.ahead = lessonFields();
    },
  };
  if (data.graph) Object.assign((player.whatIf ??= new WhatIf(player, solver)).host, solver);

  const follow = () => {
    if (isAhead()) root.shown = isAddressed() ? data.shown : root.shown;
    else if (root.ahead) root.ahead = root.shown = null;
    const isNew = !isAhead() && root.shown !== data.shown;
    if (!isNew && !isAddressed() && !isAhead()) return;
    const fields = isAddressed() || isAhead() ? place.fields : data.position;
    const switches = JSON.stringify(memory);
    const step = takePosition(player, fields);
    const isSwitched = JSON.stringify(memory) !== switches;
    if (isNew) root.shown = data.shown;
    root.isFollowing = true;
    if (isNew) player.whatIf?.begin(data.change, Boolean(data.graph));
    if (isNew) player.load(data.readLesson(), step, data.leave);
    else if (isSwitched || step !== player.step) {
      player.showSwitches();
      player.jump(step);
    }
    if ((fields.show ?? null) !== player.detail) player.showDetail(fields.show);
    root.isFollowing = false;
    // After a click on a button, the next key is meant for the lesson.
    if (isNew && document.activeElement?.matches("button:not(:focus-visible)")) player.focus();
  };
  listenForKeys(player);
  fitBelowHeader(root);
  place.listen(root, follow);
  follow();
}
