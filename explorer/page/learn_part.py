"""Learn: the tour, a drill, an example to build, or the coding exercises."""

from __future__ import annotations

from functools import partial

from explorer.page.cache import shared
from explorer.page.component import mount
from explorer.page.place import Drill, Example, Learn
from explorer.player.payload import as_json
from explorer.player.script_payload import script_json, tour_json
from explorer.practice.exercises import write_drill
from explorer.practice.goals import GOALS
from explorer.text import Catalogue


def show_learn(learn: Learn, catalogue: Catalogue) -> None:
    if task := learn.drill or learn.goal:
        mount(
            "practice",
            "practice",
            shared((task, catalogue), partial(_task, task, catalogue)),
            catalogue,
        )
    elif "code" in dict(learn.fields):
        mount(
            "coding",
            "coding",
            shared(("coding", catalogue), partial(_exercises, catalogue)),
            catalogue,
        )
    else:
        mount(
            "tour",
            "tour",
            shared(("tour", catalogue), lambda: tour_json(catalogue).encode()),
            catalogue,
        )


def _task(task: Drill | Example, catalogue: Catalogue) -> bytes:
    about: dict[str, object]
    if isinstance(task, Drill):
        script = write_drill(*task)
        address = f"practice={task.exercise}&level={task.level}&seed={task.seed}"
        about = {"address": address, "exercise": task.exercise}
    else:
        goal = GOALS[task.goal]
        script = goal.script(goal.checked(task.values))
        address = f"build={task.goal}&values={'-'.join(map(str, task.values))}"
        about = {"address": address, "hint": goal.hint}
    return f"{as_json(about, catalogue)}\n{script_json(script, catalogue)}".encode()


def _exercises(catalogue: Catalogue) -> bytes:
    from explorer.player.coding_payload import exercises_payload, packed_runtime

    return as_json(exercises_payload(catalogue), catalogue).encode() + b"\n" + packed_runtime()
