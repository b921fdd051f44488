"""A lesson on a changed graph, for Streamlit and for the route."""

from __future__ import annotations

from dataclasses import replace
from typing import Any, NamedTuple

from explorer.instances.changes import Change, with_changes
from explorer.instances.instance import Instance
from explorer.instances.links import MAX_UNPACKED_BYTES, pack
from explorer.lessons.choice import LessonChoice
from explorer.lessons.what_if import Gist, same_step, what_follows, what_was_done, why_elsewhere
from explorer.page.work.cache import Opened, Wait, changed, lesson_for, shared
from explorer.page.work.jobs import BuiltLesson
from explorer.player.payload import as_json, lesson_json
from solver.formats import write_graph


class Variation(NamedTuple):
    """One of the lessons on a graph."""

    changes: tuple[Change, ...]
    choice: LessonChoice


class Departure(NamedTuple):
    """The step whose subject the visitor wants to stay with."""

    variation: Variation
    step: int
    predicts: bool
    back: int  # to where a probe's lesson returns

    def outside_probe(self) -> Departure:
        changes, choice = self.variation
        in_tree = Variation(changes, LessonChoice(choice.rows))
        return self._replace(variation=in_tree, step=self.back) if choice.into else self


class WhatIf:
    def __init__(self, unchanged: Opened, wait: Wait) -> None:
        self._unchanged, self._wait, self._catalogue = unchanged, wait, unchanged.catalogue

    def _instance(self, changes: tuple[Change, ...]) -> Instance:
        instance = changed(self._unchanged, changes).instance
        assert instance
        return instance

    def _lesson(self, changes: tuple[Change, ...], choice: LessonChoice) -> BuiltLesson:
        lesson = lesson_for(changed(self._unchanged, changes), choice, self._wait)
        assert lesson
        return lesson

    def last_change(self, variation: Variation) -> dict[str, Any] | None:
        changes, choice = variation
        if not changes:
            return None
        return self._told(variation, self._instance(changes), self._lesson(changes, choice).gist)

    def _told(self, variation: Variation, instance: Instance, after: Gist) -> dict[str, Any]:
        """What was done and what follows, and the old value of each length that has moved."""
        earlier, before = self._instance(variation.changes[:-1]), self._before(variation)
        ghosts = {
            name: float(old)
            for name, old in before.lengths.items()
            if after.lengths.get(name, old) != old
        }
        change = variation.changes[-1]
        return {
            "done": what_was_done(change, earlier, instance),
            "follows": what_follows(change, (earlier, instance), before.outcome, after.outcome),
            "ghosts": ghosts,
        }

    def _before(self, variation: Variation) -> Gist:
        """An address may step into a shortcut that only the last change has made possible."""
        changes, choice = variation.changes[:-1], variation.choice
        if choice.into and not self._instance(changes).allows(choice.into):
            changes = variation.changes
        return self._lesson(changes, choice).gist

    def whole(self, wanted: Variation, departure: Departure | None, step: int) -> str:
        """The lesson, at `step` or at the one that suits the `departure`."""
        changes, choice = wanted
        about: dict[str, Any] = {"step": step}
        if departure:
            outside = departure.outside_probe()
            choice = replace(choice, rows=self._rows_to_keep(outside, changes))
            about = self._arrival(departure, changes, choice)
            if choice.into:
                about["back"] = self._arrival(outside, changes, LessonChoice(choice.rows))["step"]
        about |= {
            "rows": "-".join(str(row + 1) for row in choice.rows),
            "change": self.last_change(Variation(changes, choice)),
        }
        return self._joined(about, self._lesson(changes, choice).json)

    def _arrival(
        self, departure: Departure, changes: tuple[Change, ...], choice: LessonChoice
    ) -> dict[str, Any]:
        left, after = self._lesson(*departure.variation), self._lesson(changes, choice)
        return _step_and_why(departure, left.gist, after.gist, self._instance(changes))

    def _rows_to_keep(self, departure: Departure, changes: tuple[Change, ...]) -> tuple[int, ...]:
        """Rows that were open stay open, wherever on the path they now begin."""
        left = self._lesson(*departure.variation).gist
        old, usual = departure.variation.choice, self._lesson(changes, LessonChoice()).gist
        origins = [left.framing.vertices[r] for r in old.rows if r < len(left.framing.vertices)]
        if (own := _row_in_full(departure, left)) is not None:
            origins.append(own)
        in_full = {subject.row for subject in usual.subjects if subject.kind == "row"}
        choice, path = LessonChoice(), usual.framing.vertices[:-1]
        for origin in dict.fromkeys(origins):
            if origin in path and origin not in in_full and not usual.framing.is_cycle:
                choice = choice.with_row(path.index(origin))
        return choice.rows

    def glimpse(self, wanted: Variation, departure: Departure) -> str:
        """During a drag: the one step, in the scale and layout from before the change.

        It is not kept, as the next one will differ.
        """
        changes, choice = wanted
        instance = with_changes(self._instance(changes[:-1]), changes[-1:])
        left = self._lesson(*departure.variation).gist
        held = self._before(wanted).framing
        subject = left.subjects[_step_left(departure, left)]
        lesson = choice.glimpse(instance, held, _row_in_full(departure, left), subject)
        after = Gist.of(lesson)
        about = _step_and_why(departure, left, after, instance)
        about["change"] = self._told(wanted, instance, after)
        return self._joined(about, lesson_json(lesson.only(about["step"]), self._catalogue))

    def _joined(self, about: dict[str, Any], lesson: str) -> str:
        return f'{as_json(about, self._catalogue)[:-1]},"lesson":{lesson}}}'


def graph_fields(opened: Opened) -> dict[str, str] | None:
    """By which the browser names a graph to the route. That takes a longer `g` than an address."""
    instance = opened.instance
    if opened.link.is_whole:
        return dict(opened.link.fields)
    if not instance or instance.saved_characters > MAX_UNPACKED_BYTES:
        return None

    def packed() -> str | None:
        return pack(write_graph(instance.whole()).encode(), MAX_UNPACKED_BYTES)

    return {"g": g} if (g := shared((opened.key, "packed"), packed)) else None


def _step_left(departure: Departure, left: Gist) -> int:
    return min(departure.step, len(left.subjects) - 1)


def _row_in_full(departure: Departure, left: Gist) -> int | None:
    """Where that row begins, if the step lies in one."""
    row = left.subjects[_step_left(departure, left)].row
    is_in_full = any(subject.kind == "row" and subject.row == row for subject in left.subjects)
    return row if is_in_full else None


def _step_and_why(
    departure: Departure, left: Gist, after: Gist, instance: Instance
) -> dict[str, Any]:
    step = _step_left(departure, left)
    return {
        "step": same_step(step, left, after, predicts=departure.predicts),
        "why": why_elsewhere(left.subjects[step], after, instance),
    }
