// Try a shortcut, in Streamlit. A drag asks the route, and Streamlit hears of it once it is over.
import { fitBelowHeader } from "../../player/hosts.js";
import { withChanges } from "../../player/place.js";
import { Player, newMemory } from "../../player/player.js";
import { Trial } from "../../player/trial.js";
import { fetchFromServer } from "../app_place.js";
import { thePlace } from "../streamlit_place.js";

export function mountTrial(root, data, send) {
  const place = thePlace();
  const player = (root.player ??= new Player(root, {}, newMemory()));
  const trial = (root.trial ??= new Trial(player, {}));
  const change = (fields) => {
    if (!root.isConnected || place.fields.tab !== "try") return;
    if (data.mended) place.go(withChanges(data.mended, fields));
    else place.changeSetting(fields);
  };
  const ask = async (ends) => (await fetchFromServer("figure", place.queryFor({ ...data.graph, tab: "try", pair: ends.join("-") }))).json();
  const isNew = trial.host.subject !== data.shown;
  Object.assign(trial.host, {
    subject: data.shown,
    ask: data.graph && ask,
    onRest: (ends) => change({ pair: ends.join("-") }),
    onChange: (length) => change({ change: [place.fields.change, length].filter(Boolean).join("_") }),
    onAction: (action) => send("action", action),
  });
  player.host.onSwitch = () => {
    trial.placeHandles();
    player.stage.drawing.paint();
    change({ map: player.memory.map ? 1 : null });
  };

  // The server's picture counts only while the address still names its ends.
  const follow = (isNew) => {
    if (!isNew && (trial.isMoving || place.query.get("pair") !== data.pair)) return;
    if (!isNew && trial.shown === String(data.ends) && String(trial.ends) === trial.shown && player.memory.map === data.map) return;
    if (isNew) player.stage.drawing.look = null;
    player.memory.map = data.map;
    trial.begin(data.readLesson(), data.ends);
  };
  fitBelowHeader(root);
  place.listen(root, () => follow(false));
  follow(isNew);
}
