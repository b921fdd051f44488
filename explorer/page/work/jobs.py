"""What the page asks of a worker process. Nothing here imports Streamlit."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any

from explorer.exports.formats import Export, ExportRequest, export_instance
from explorer.exports.rendering import drawing_png
from explorer.instances.instance import MAX_SAVED_CHARACTERS, Instance
from explorer.instances.source import Source
from explorer.lessons.choice import LessonChoice
from explorer.lessons.lesson import LessonChapter
from explorer.lessons.overview import overview
from explorer.lessons.what_if import Gist
from explorer.player.payload import lesson_json
from explorer.text import Catalogue, WordedError, say
from solver.errors import InputError
from solver.events import Progress
from solver.formats import ANOTHER_WAY, LEFT_UNREAD, Choice, write_graph
from solver.lengths import Length, Metric

MAX_LESSON_CHARACTERS = 8_000_000  # ordinary numbers stay under 6 million
_SHOWN_APART = ANOTHER_WAY, LEFT_UNREAD
TOO_BULKY = say("page-too-bulky")


@dataclass(frozen=True)
class Summary:
    """What the page says about an instance. A huge graph itself stays in the worker."""

    title: str
    description: str
    answer: str
    vertices: int
    question: str
    rule_kind: str  # empty if the graph takes no shortcuts
    rule_text: str
    constant: Length  # the constant shortcut length in force, or one to start from
    metric: Metric | None
    read: str  # what a file was taken for
    other_readings: list[Choice]
    table: dict[str, Any] | None  # an excerpt of it, if it is one
    notices: list[str]
    length_choices: list[str]

    @staticmethod
    def of(instance: Instance, answer: str, catalogue: Catalogue) -> Summary:
        about, rule = instance.graph.graph, instance.rule
        return Summary(
            title=catalogue.text(instance.title),
            description=catalogue.text(instance.description),
            answer=answer,
            vertices=len(instance.graph),
            question=catalogue.text(instance.problem.question),
            rule_kind=rule.kind if instance.takes_shortcuts else "",
            rule_text=catalogue.text(instance.describe_rule()),
            constant=rule.value if rule.kind == "constant" else instance.median_length,
            metric=instance.metric,
            read=about.get("read", ""),
            other_readings=[Choice(**fields) for fields in about.get("other_readings", ())],
            table=about.get("table"),
            notices=[text for text in instance.notices if not text.startswith(_SHOWN_APART)],
            length_choices=[name for name in about.get("length_choices", ()) if len(name) < 200][
                :100
            ],
        )


@dataclass(frozen=True)
class BuiltLesson:
    """A lesson, ready for the player."""

    json: str
    title: str
    answer: str
    steps: int
    chapters: list[LessonChapter]
    gist: Gist


@contextmanager
def showing_its_table(instance: Instance) -> Iterator[None]:
    """A graph of the wrong shape may come from the wrong columns."""
    try:
        yield
    except InputError as error:
        error.table = instance.graph.graph.get("table")
        raise


def build_lesson(
    key: str,
    instance: Instance,
    choice: LessonChoice,
    catalogue: Catalogue,
    progress: Progress = None,
) -> BuiltLesson:
    with showing_its_table(instance):
        lesson = choice.build(instance)
    json = lesson_json(lesson, catalogue, identity=f"{key} {choice.into}")
    if choice.rows and len(json) > MAX_LESSON_CHARACTERS:
        raise WordedError(say("page-too-many-rows"))
    return BuiltLesson(
        json,
        catalogue.text(lesson.title),
        catalogue.text(lesson.answer),
        len(lesson.frames),
        lesson.chapters,
        Gist.of(lesson),
    )


def load_or_solve(
    source: Source, catalogue: Catalogue, progress: Progress = None
) -> Instance | tuple[Summary, tuple[bytes, bytes]]:
    """An instance that can have a lesson, or else the answer and a light and a dark overview."""
    report = progress or (lambda _: None)
    report(0.05)
    instance = source.load()
    if instance.has_lesson:
        return instance
    report(0.3)
    with showing_its_table(instance):
        still = overview(instance, lambda share: report(0.3 + 0.6 * share))
    return Summary.of(instance, catalogue.text(still.answer), catalogue), (
        drawing_png(still, "light", catalogue),
        drawing_png(still, "dark", catalogue),
    )


def export_source(
    source: Source, request: ExportRequest, catalogue: Catalogue, progress: Progress = None
) -> Export:
    instance = source.load()
    if request.format == "json":
        if instance.saved_characters > MAX_SAVED_CHARACTERS + 100 * len(instance.graph):
            raise WordedError(TOO_BULKY)
        return Export(write_graph(instance.whole()).encode())
    return export_instance(instance, request, progress, catalogue=catalogue)
