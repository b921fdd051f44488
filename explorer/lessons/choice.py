"""Which of an instance's lessons is meant, and how to build it."""

from __future__ import annotations

from dataclasses import dataclass

from explorer.drawing.scene import NOTHING_HELD, Framing
from explorer.instances.instance import MAX_LESSON_VERTICES, Instance
from explorer.lessons.lesson import Lesson, Subject
from explorer.lessons.tree.narrator import tree_glimpse, tree_lesson
from explorer.lessons.tree.trace import trace_search
from explorer.lessons.unicycle.narrator import Entrance, ProbeName, unicycle_lesson
from explorer.text import WordedError, say

MAX_OPEN_ROWS = 6  # a row of a long path can take a thousand steps
_MOST_INNER_VERTICES = 1500  # over all lessons that a page without a server can step into


@dataclass(frozen=True)
class LessonChoice:
    rows: tuple[int, ...] = ()  # of a tree lesson, to be shown in full
    into: tuple[int, int] | None = None  # the numbered ends of a shortcut, for T + e

    def with_row(self, row: int) -> LessonChoice:
        return LessonChoice((*self.rows, row)[-MAX_OPEN_ROWS:])

    def glimpse(
        self, instance: Instance, held: Framing, origin: int | None, until: Subject
    ) -> Lesson:
        """During a drag: as far as one step. The row from the vertex `origin` is told in full."""
        if instance.takes_shortcuts and not self.into:
            return tree_glimpse(instance, held, origin, until)
        return self.build(instance, held, until)

    def build(
        self, instance: Instance, held: Framing = NOTHING_HELD, until: Subject | None = None
    ) -> Lesson:
        if not instance.has_lesson:
            raise WordedError(
                say(
                    "instance-too-large-for-lesson",
                    most=MAX_LESSON_VERTICES,
                    count=len(instance.graph),
                )
            )
        if len(self.rows) > MAX_OPEN_ROWS:
            raise WordedError(
                say("instance-too-many-rows", most=MAX_OPEN_ROWS, count=len(self.rows))
            )
        if not self.into:
            return (
                tree_lesson(instance, self.rows)
                if instance.takes_shortcuts
                else unicycle_lesson(instance, None, held, until)
            )
        vertices = list(instance.graph)
        if not instance.takes_shortcuts or max(self.into) >= len(vertices):
            first, second = self.into
            raise WordedError(say("instance-no-such-shortcut", first=first, second=second))
        ends = [vertices[end] for end in self.into]
        entry = Entrance(self.into, instance.meant_length(*ends), _probe_name(instance, self.into))
        return unicycle_lesson(instance.with_shortcut(*ends), entry, held, until)


def inner_lessons(instance: Instance, lesson: Lesson) -> dict[tuple[int, int], Lesson]:
    """The lessons to step into, by the ends of their shortcut. The last ones matter most."""
    kept = lesson.key_entries()[-(_MOST_INNER_VERTICES // len(instance.graph)) :]
    return {ends: LessonChoice(into=ends).build(instance) for ends in kept}


def _probe_name(instance: Instance, ends: tuple[int, int]) -> ProbeName | None:
    """What the search calls the probe whose critical pair this is, if it makes one."""
    trace, names = trace_search(instance), list(instance.short_names.values())
    for row in trace.rows:
        for c in row.candidates:
            if {c.x, c.y} == set(ends) and c.j in row.probed():
                left, right = (names[trace.spine.vertices[place]] for place in (c.i, c.j))
                return ProbeName(f"{left}–{right}", row.i + 1)
    return None
