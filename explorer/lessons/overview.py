"""The answer for a graph that is too large for a lesson, as a lesson of one step."""

from __future__ import annotations

from explorer.drawing.overview import overview_scene
from explorer.instances.instance import Instance
from explorer.lessons.lesson import Lesson, still_lesson
from solver.events import Progress
from solver.shortcut import Shortcut
from solver.unicycle import diameter


def overview(instance: Instance, progress: Progress = None) -> Lesson:
    result, edge = instance.solve(progress=progress), None
    answer = instance.state_answer(result)
    if isinstance(result, Shortcut):
        edge = result.edge
        result = diameter((instance.with_shortcut(*edge) if edge else instance).graph)
    return still_lesson(instance.title, answer, overview_scene(instance, result.path, edge))
