// Try a shortcut, in Streamlit. A drag asks the route, and Streamlit hears of it once it is over.
import { readBack, writeBack } from "../../player/place.js";
import { Player } from "../../player/player.js";
import { Trial } from "../../player/trial.js";

function makeTrial(root, drawn) {
  const change = (fields) => root.isConnected && drawn.fields.tab === "try" && drawn.note(fields, { push: true });
  const changesWith = (length) => [drawn.fields.change, length].filter(Boolean).join("_");
  const player = new Player(root, {
    onSwitch: () => {
      root.trial.placeHandles();
      player.stage.drawing.paint();
      change({ map: player.memory.map ? 1 : null });
    },
  });
  return new Trial(player, {
    ask: (ends, length) => drawn.about.graph && drawn.ask({ tab: "try", pair: ends.join("-"), best: drawn.about.best, change: changesWith(length), drag: length ? 1 : "" }),
    changesWith,
    onRest: (ends) => change({ pair: ends.join("-") }),
    // The lesson begins anew, as after an edit in Draw: its step's number would mean something else.
    onChange: (length) => change({ change: changesWith(length), step: null, show: null, rows: null, into: null, back: null }),
    // If another shortcut's lesson was open, the way back still leads to the tree.
    onInto: (ends) => {
      const { into, back, step } = drawn.fields;
      const leftAt = (into ? readBack(back).step : step) || 0;
      change({ tab: null, pair: ends.join("-"), into: ends.join("-"), back: writeBack({ tab: "try", step: leftAt }), step: null, show: null });
    },
  });
}

// The server's picture counts only while the address still names its ends.
export function followTrial(root, drawn) {
  const { ends, mended, named_by: asked } = drawn.about;
  const subject = `${drawn.about.subject} ${drawn.about.best}`;
  const trial = (root.trial ??= makeTrial(root, drawn));
  const { memory, stage } = trial.player;
  const map = Number(drawn.fields.map) > 0;
  const isShown = String(trial.ends) === String(ends) && (trial.change || trial.shown === trial.wanted) && memory.map === map;
  if (trial.subject !== subject) stage.drawing.look = null;
  else if (isShown || trial.isMoving || !drawn.isAddressed) return;
  memory.map = map;
  trial.begin(drawn.readLesson(), ends, (mended ?? asked).change ?? "", subject);
}
