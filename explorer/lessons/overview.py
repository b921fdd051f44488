"""The answer for a graph that is too large for a lesson, as a lesson of one step."""

from __future__ import annotations

from explorer.drawing.overview import overview_scene
from explorer.drawing.styles import State
from explorer.instances.instance import Instance
from explorer.lessons.lesson import Key, Lesson, still_lesson
from solver.events import Progress
from solver.shortcut import find_shortcut
from solver.unicycle import diameter


def overview(instance: Instance, progress: Progress = None) -> Lesson:
    graph, edge = instance.graph, None
    legend = [Key("line", State.PATH, "diametral path")]
    if instance.is_tree:
        result = find_shortcut(graph, instance.rule, progress=progress)
        if edge := result.edge:
            graph = instance.with_shortcut(*edge).graph
            legend.append(Key("line", State.SHORTCUT, "best shortcut"))
    farthest = diameter(graph)
    answer = instance.state_answer(result if instance.is_tree else farthest)
    scene = overview_scene(instance, farthest.path, edge)
    return still_lesson(instance.title, answer, scene, legend=legend)
