"""A course's figures as JSON, and the stock of them with which a file needs no server."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

from explorer.course.coding.browser.payload import exercises_payload
from explorer.course.drills.exercises import EXERCISES, write_drill
from explorer.course.drills.goals import GOALS
from explorer.course.reader.figures import LISTS, NAMES, Figure, script_of
from explorer.course.reader.model import Course
from explorer.lessons.choice import LessonChoice, inner_lessons
from explorer.player.payload import as_json, lessons_payload
from explorer.player.script_payload import script_payload
from explorer.text import Catalogue

Payload = dict[str, Any]


def stock_key(figure: Figure, seed: int = 1) -> str:
    """The same as `stockKey` in address.js."""
    if figure.kind == "code":
        return "code"
    if figure.kind == "drill":
        return f"drill {figure.name} {figure.level} {seed}"
    return f"{figure.kind} {figure.name}"


def figure_json(
    figure: Figure, catalogue: Catalogue, seed: int = 1, values: Sequence[int] = ()
) -> str:
    return as_json(_payload(figure, catalogue, seed, values), catalogue)


def _payload(figure: Figure, catalogue: Catalogue, seed: int, values: Sequence[int]) -> Payload:
    match figure.kind:
        case "lesson":
            instance = figure.source.load()
            lesson = LessonChoice().build(instance)
            return lessons_payload(lesson, inner_lessons(instance, lesson), catalogue)
        case "drill":
            return script_payload(write_drill(figure.name, figure.level, seed), catalogue)
        case "goal":
            goal = GOALS[figure.name]
            script = goal.script(goal.checked(values))
            return script_payload(script, catalogue) | {"hint": goal.hint}
        case "code":
            return exercises_payload(catalogue)
    return script_payload(script_of(figure.kind, figure.name), catalogue)


def stock_for_file(course: Course, seeds: int) -> dict[str, Callable[[], str]]:
    """With each drill at each level, and each goal."""
    drills = [
        Figure("drill", name, level=level)
        for name, exercise in EXERCISES.items()
        for level in exercise.levels
    ]
    figures = [figure for figure in course.figures if figure.kind != "goal"]
    # An address may name any scene or stage, even if a teacher has dropped its page.
    always = [*(Figure("scene", name) for name in NAMES["scene"]), Figure("code")]
    stock: dict[str, Callable[[], str]] = {
        stock_key(figure, seed): partial(figure_json, figure, course.catalogue, seed)
        for figure in [*figures, *drills, *always]
        if figure.kind not in LISTS
        for seed in range(1, seeds + 1)
    }
    for name in GOALS:
        stock[stock_key(Figure("goal", name))] = partial(_goal_offline, name, course.catalogue)
    return stock


def _goal_offline(name: str, catalogue: Catalogue) -> str:
    """Most goals have too many cases to work out beforehand. Those show only their start."""
    goal = GOALS[name]
    playable = goal.offline_script()
    payload = script_payload(playable or goal.script(goal.template.start), catalogue)
    if not playable:
        payload["moments"] = [moment | {"handles": []} for moment in payload["moments"]]
    return as_json(payload | {"hint": goal.hint, "needs_app": not playable}, catalogue)
