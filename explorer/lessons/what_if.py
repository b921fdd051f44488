"""From the lesson before a change to the one after it: which step, and what is different."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from explorer.drawing.scene import Framing
from explorer.instances.changes import Change
from explorer.instances.instance import Instance
from explorer.lessons.lesson import Lesson, Outcome, Subject
from explorer.text import Text, distinct, listed, precise, say, sentences
from solver.lengths import Length, is_less
from solver.unicycle import diameter


class Gist(NamedTuple):
    """All that a change needs to know of a lesson."""

    subjects: list[Subject]  # of each step
    questions: frozenset[int]  # the steps that ask for a prediction
    lengths: dict[str, Length]  # those that can be touched, by name
    outcome: Outcome
    framing: Framing

    @staticmethod
    def of(lesson: Lesson) -> Gist:
        assert lesson.outcome and lesson.framing
        frames, parts = lesson.frames, lesson.scene.parts
        return Gist(
            [frame.subject for frame in frames],
            frozenset(step for step, frame in enumerate(frames) if frame.question),
            {each.name: each.shown for part in parts for each in part.touchables.values()},
            lesson.outcome,
            lesson.framing,
        )


def same_step(step: int, before: Gist, after: Gist, *, predicts: bool) -> int:
    """With the same subject, or else the nearest earlier one that both lessons have.

    A visitor who `predicts` returns to the question, as its answer may be another now.
    """
    steps = {subject: k for k, subject in enumerate(after.subjects)}
    found = next((steps[s] for s in before.subjects[step::-1] if s in steps), 0)
    return found - 1 if predicts and found - 1 in after.questions else found


def why_elsewhere(subject: Subject, after: Gist, instance: Instance) -> Text:
    """Empty if the lesson still has that step."""
    if subject in after.subjects:
        return ""
    names = list(instance.short_names.values())
    about = [names[vertex] for vertex in subject.vertices if vertex < len(names)]
    cause = say("change-no-such-step")
    if subject.row is not None and subject.row not in after.framing.vertices[:-1]:
        cause = say("change-no-row")
    elif subject.kind in ("compare", "decide") and len(about) == 2:
        cause = say("change-not-compared", new=about[0], top=about[1])
    elif subject.kind in ("probes", "verdict"):
        cause = say("change-no-round", round=subject.turn + 1)
    elif subject.kind in ("sweep", "lift") and about:
        cause = say("change-no-turn", pole=about[0])
    return sentences(cause, say("change-earlier-step"))


def what_was_done(change: Change, before: Instance, after: Instance) -> Text:
    vertices, names = list(after.graph), list(after.short_names.values())
    new = precise(change.length)
    if change.kind == "leaf":
        return say("change-leaf", root=names[change.ends[0]], leaf=names[-1], new=new)
    u, v = (vertices[end] for end in change.ends)
    is_edge = change.kind == "edge"
    old = before.graph[u][v]["weight"] if is_edge else before.shortcut_length(u, v)
    edge = "–".join(names[end] for end in change.ends)
    return say("change-length", kind=change.kind, edge=edge, old=precise(old), new=new)


def what_follows(
    change: Change, instances: tuple[Instance, Instance], before: Outcome, after: Outcome
) -> Text:
    """`instances` are those before and after the change."""
    instance = instances[1]
    names = list(instance.short_names.values())

    def poles(vertices: frozenset[int]) -> Text:
        return listed([names[vertex] for vertex in sorted(vertices)], 4)

    told: list[Text] = []
    if gained := after.survivors - before.survivors:
        told.append(say("change-survives", poles=poles(gained), count=len(gained)))
    if lost := before.survivors - after.survivors:
        told.append(say("change-dominated", poles=poles(lost), count=len(lost)))
    old, new = _printed(before.diameter, after.diameter)
    if after.best is None:
        told.append(say("change-diameter", old=old, new=new, stays=old == new))
    elif change.kind == "shortcut" and instances[0].allows(
        ends := (change.ends[0], change.ends[1])
    ):
        old, new = _printed(*(_diameter_with(ends, each) for each in instances))
        told.append(say("change-with-it", old=old, new=new, stays=old == new))
    else:
        told.append(say("change-tree", old=old, new=new, stays=old == new))
    if before.best is not None and after.best is not None:
        old, new = _printed(before.best, after.best)
        told.append(say("change-best", old=old, new=new, stays=old == new))
        if after.edge != before.edge:
            edge = "–".join(names[end] for end in after.edge)
            told.append(say("change-edge", edge=edge) if edge else say("change-no-gain"))
    return sentences(*told)


def _diameter_with(ends: tuple[int, int], tree: Instance) -> Length:
    vertices = list(tree.graph)
    return diameter(tree.with_shortcut(*(vertices[end] for end in ends)).graph).length


def _printed(old: Length, new: Length) -> Sequence[str]:
    """Rounding is no change."""
    return distinct(old, new) if is_less(old, new) or is_less(new, old) else [precise(new)] * 2
