"""A problem in words, and in the pictures that the drills use. Nothing here knows an answer."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import NamedTuple

from explorer.classroom.homework.problems import NAMES, RIVALS, ROOTS, HomeworkTask, TaskGraph
from explorer.drawing.layout import ring_layout
from explorer.drawing.ring_picture import RingPicture
from explorer.drawing.scene import Highlights, Part, hidden
from explorer.drawing.styles import CURRENT, State
from explorer.drawing.valleys import Valleys
from explorer.lessons.storyboard import Storyboard
from explorer.lessons.tree.exhibit import TreeExhibit
from explorer.lessons.unicycle.exhibit import CycleExhibit
from explorer.text import Text, listed, say, sentences, with_commas

# Where arcs cross or nest, a length could pass for that of another. The question lists them all.
_UNLABELLED = State.RIM_ARC, State.HIDDEN


class Pickable(NamedTuple):
    label: Text
    marks: Highlights  # how it looks once it is picked. A click on any of these picks it


class PosedTask(NamedTuple):
    text: Text
    board: Storyboard
    graph: Sequence[Part]
    plot: Sequence[Part]  # where there is one, it holds all the numbers
    givens: Highlights  # the labels without which there is no answer
    choices: Sequence[Pickable] = ()  # in the order of the task's


def pose(task: HomeworkTask, problem: TaskGraph) -> PosedTask:
    return _POSERS[task.name](problem)


def number_labels(task: HomeworkTask) -> list[Text]:
    return [say("homework-number", task=task.name, root=root) for root in ROOTS[: task.numbers]]


def description(problem: TaskGraph) -> Text:
    """All that the picture holds, for a student who cannot see it."""
    places = NAMES[: len(problem.weights)]
    ring = zip(places, places[1:] + places[0], problem.lengths, strict=False)
    poles = [f"{v} {weight}" for v, weight in zip(places, problem.weights, strict=True) if weight]
    edges, new_edges = _edges([*ring, *problem.branches]), _edges(problem.new_edges)
    return sentences(
        say("homework-describe-edges", edges=with_commas(edges)),
        say("homework-describe-poles", poles=with_commas(poles)) if poles else None,
        say("homework-describe-new", edges=with_commas(new_edges)) if new_edges else None,
    )


def _edges(edges: Sequence[tuple[str, str, int]]) -> list[Text]:
    return [say("homework-edge", edge=f"{x}–{y}", length=str(length)) for x, y, length in edges]


def _named(names: Sequence[str], places: int) -> Highlights:
    return {("name", k): State.STRONG_TEXT if k < places else State.TEXT for k in range(len(names))}


def _weigh(problem: TaskGraph) -> PosedTask:
    """On a small ring, so that even a phone leaves no doubt which edge a length belongs to."""
    instance = problem.instance()
    spine = instance.spine()
    ring = RingPicture(instance, spine, ring_layout(spine, radius=165, widest_pitch=0.085))
    ring.show_spine()
    givens = ring.all_lengths() | _named(ring.names, len(problem.weights))
    givens |= hidden(("length", ("spine", place)) for place in range(len(problem.lengths)))
    text = say("homework-weights", roots=listed(ROOTS))
    return PosedTask(text, Storyboard(ring.scene), ring.parts(folded=False), (), givens)


def _on_a_skyline(text: Text) -> Callable[[TaskGraph], PosedTask]:
    text = sentences(text, say("homework-ground"))

    def pose_it(problem: TaskGraph) -> PosedTask:
        exhibit = CycleExhibit.folded(problem.instance())
        skyline, givens, choices = exhibit.skyline, exhibit.ring.all_lengths(), []
        for place, length in enumerate(problem.lengths):
            _, label = skyline.distance(skyline.x(place), skyline.x(place + 1), str(length))
            givens[label] = State.MUTED_TEXT
            givens |= {("height", place, 0): State.TEXT, ("foot", place, 0): State.STRONG_TEXT}
            marks = exhibit.looks(place, CURRENT) | {("foot", place, 0): State.ORANGE_TEXT}
            choices.append(Pickable(NAMES[place], marks))
        graph = exhibit.ring.parts(folded=True)
        return PosedTask(text, exhibit.board, graph, [skyline.first_lap], givens, choices)

    return pose_it


def _tree(problem: TaskGraph) -> tuple[TreeExhibit, Highlights]:
    instance = problem.instance()
    exhibit = TreeExhibit.weighed(instance, instance.spine())
    givens = exhibit.tree.all_lengths() | _named(exhibit.tree.names, len(problem.weights))
    givens |= {("weight", place): State.TEXT for place, w in enumerate(problem.weights) if w}
    return exhibit, givens


def _critical(problem: TaskGraph) -> PosedTask:
    exhibit, givens = _tree(problem)
    tree, labels, choices = exhibit.tree, _edges(problem.new_edges), []
    for (x, y, length), label in zip(problem.new_edges, labels, strict=True):
        ends = tree.names.index(x), tree.names.index(y)
        givens |= tree.shortcut(*ends, length, *_UNLABELLED)
        picked = tree.shortcut(*ends, length, State.CURRENT_ARC, State.ORANGE_TEXT)
        choices.append(Pickable(label, picked))
    left, right = RIVALS[0]
    text = say("homework-critical", left=left, right=right, edges=listed(labels))
    return PosedTask(text, exhibit.board, exhibit.parts(folded=False), (), givens, choices)


def _prune(problem: TaskGraph) -> PosedTask:
    (exhibit, givens), shortcuts, choices = _tree(problem), problem.shortcuts(), []
    shortest = min(shortcut.length for shortcut in shortcuts)
    valleys = Valleys(exhibit.axis, shortcuts, extremes=[shortest - 3])  # room for its label
    for shortcut, walk in zip(shortcuts, problem.lengths, strict=True):
        j = shortcut.j
        _, label = valleys.distance(j - 1, j, str(walk))
        givens |= {label: State.MUTED_TEXT, valleys.key("value", j): State.TEXT}
        marks: Highlights = {exhibit.tree.at(j): State.CURRENT}
        choices.append(Pickable(f"A–{NAMES[j]}", marks | valleys.looks(j, CURRENT)))
    givens |= {("foot", place): State.STRONG_TEXT for place in range(len(problem.weights))}
    givens |= hidden(("number", place) for place in range(len(problem.weights)))
    text = sentences(say("homework-prune"), say("homework-ground"))
    return PosedTask(text, exhibit.board, exhibit.parts(), valleys.parts, givens, choices)


def _probe(problem: TaskGraph) -> PosedTask:
    (exhibit, givens), [shortcut] = _tree(problem), problem.shortcuts()
    tree = exhibit.tree
    givens |= tree.arc(shortcut, State.SHORTCUT, State.GREEN_TEXT)
    choices = [Pickable(name, tree.looks(place, CURRENT)) for place, name in enumerate(NAMES)]
    text = say("homework-probe", edge=exhibit.title(shortcut), length=str(shortcut.length))
    return PosedTask(text, exhibit.board, exhibit.parts(), (), givens, choices)


def _best(problem: TaskGraph) -> PosedTask:
    exhibit, givens = _tree(problem)
    tree, labels, choices = exhibit.tree, _edges(problem.new_edges), []
    for shortcut, label in zip(problem.shortcuts(), labels, strict=True):
        givens |= tree.arc(shortcut, *_UNLABELLED)
        marks = tree.arc(shortcut, State.CURRENT_ARC, State.ORANGE_TEXT)
        choices.append(Pickable(label, marks | {tree.at(shortcut.j): State.CURRENT}))
    text = say("homework-best", edges=listed(labels))
    return PosedTask(text, exhibit.board, exhibit.parts(), (), givens, choices)


_POSERS: dict[str, Callable[[TaskGraph], PosedTask]] = {
    "weights": _weigh,
    "pops": _on_a_skyline(say("homework-pops")),
    "survivors": _on_a_skyline(say("homework-survivors")),
    "farthest": _on_a_skyline(say("homework-farthest")),
    "critical": _critical,
    "prune": _prune,
    "probe": _probe,
    "best": _best,
}
