"""Opens sources and builds lessons, once for all visitors, in a cache bounded by bytes."""

from __future__ import annotations

import hashlib
import sys
import threading
from collections.abc import Callable, Hashable
from dataclasses import dataclass, replace
from functools import partial
from typing import Any, TypeVar

from cachetools import LRUCache, cached

from explorer.instances.changes import Change, with_changes
from explorer.instances.instance import MAX_LESSON_VERTICES, Instance
from explorer.instances.source import File, Source
from explorer.lab.trial import RowTable, measure_pairs
from explorer.lessons.choice import LessonChoice
from explorer.page.address import link_to
from explorer.page.place import GraphLink
from explorer.page.work.jobs import BuiltLesson, Summary, build_lesson, load_or_solve
from explorer.text import Catalogue, WordedError, say
from solver.formats import OverBudget, reading_budget
from solver.generators import Recipe

Made = TypeVar("Made")
Wait = Callable[..., Any]  # hands a job to a worker: wait(caption, subject, job, *arguments)

MAX_CACHED_BYTES = 32_000_000
_QUICK_BYTES = 64_000
_QUICK_ROW_VERTICES = 300  # over all the rows that are opened
_QUICK_PAIR_VERTICES = 80
_PACKED = (b"PK", b"\x1f\x8b")  # zip and gzip, which may hold far more than their size


@dataclass(frozen=True)
class Opened:
    """A graph with a lesson has `instance` and `lesson`. A larger one has `overview`."""

    source: Source
    catalogue: Catalogue
    key: str  # of the source, the same in every language
    summary: Summary
    link: GraphLink
    instance: Instance | None = None
    lesson: BuiltLesson | None = None
    overview: tuple[bytes, bytes] | None = None  # light and dark


def _size(entry: object) -> int:
    if isinstance(entry, Opened) and entry.instance:
        instance, files = entry.instance, file_bytes(entry.source)
        graph = 2000 * len(instance.graph) + 230 * len(instance.rule.pairs)
        return _size(entry.lesson) + graph + 4 * instance.saved_characters + 3 * files
    if isinstance(entry, RowTable):
        return 1000 + 2 * entry.diameters.nbytes + 200 * len(entry.places)
    if isinstance(entry, BuiltLesson):
        return _size(entry.json) + 200 * (entry.steps + len(entry.gist.lengths))
    return 1000 + sys.getsizeof(entry)


_recent: LRUCache[Hashable, Any] = LRUCache(MAX_CACHED_BYTES, _size)
_in_use = threading.Condition()


def shared(key: Hashable, make: Callable[[], Made]) -> Made:
    """Visitors who ask for the same at once wait for the one who makes it."""
    return _made(key, make)


@cached(_recent, key=lambda key, make: key, condition=_in_use)
def _made(key: Hashable, make: Callable[[], Any]) -> Any:
    return make()


def open_source(source: Source, catalogue: Catalogue, wait: Wait) -> Opened:
    """Raises InputError if the source is no tree or unicycle graph."""
    key = _key(source)
    subject = key, catalogue
    if _is_quick(source) and (
        small := shared(subject, partial(open_small, key, source, catalogue))
    ):
        return small
    if known := _known((subject, "read")):  # the route comes here for each move of a drag
        return known
    result = wait(catalogue.say("page-solving"), subject, load_or_solve, source, catalogue)
    if isinstance(result, Instance):
        return shared((subject, "read"), partial(with_lesson, source, key, result, catalogue))
    summary, overview = result
    return Opened(source, catalogue, key, summary, link_to(source, None, key), overview=overview)


def changed(opened: Opened, changes: tuple[Change, ...]) -> Opened:
    """It keeps its link, beside which the address holds the changes."""
    if not changes:
        return opened
    instance, catalogue = opened.instance, opened.catalogue
    if not instance:
        raise WordedError(say("page-needs-small-graph", most=MAX_LESSON_VERTICES))
    source = replace(opened.source, changes=opened.source.changes + changes)
    key = _key(source)

    def make() -> Opened:
        return with_lesson(source, key, with_changes(instance, changes), catalogue, opened.link)

    return shared((key, catalogue, opened.link), make)


def lesson_for(opened: Opened, choice: LessonChoice, wait: Wait) -> BuiltLesson | None:
    if not opened.instance or choice == LessonChoice():
        return opened.lesson
    catalogue = opened.catalogue
    is_quick = choice.into or len(choice.rows) * len(opened.instance.graph) <= _QUICK_ROW_VERTICES
    key, arguments = (
        (opened.key, choice, catalogue),
        (opened.key, opened.instance, choice, catalogue),
    )
    if is_quick:
        return shared(key, partial(build_lesson, *arguments))
    return _by_worker(wait, catalogue.say("page-writing"), key, build_lesson, *arguments)


def pair_table(opened: Opened, wait: Wait) -> RowTable:
    instance, key = opened.instance, (opened.key, "pairs")
    assert instance
    if len(instance.graph) <= _QUICK_PAIR_VERTICES:
        return shared(key, partial(measure_pairs, instance))
    return _by_worker(wait, opened.catalogue.say("try-evaluating"), key, measure_pairs, instance)


def _by_worker(
    wait: Wait, caption: str, key: Hashable, job: Callable[..., Made], *arguments: Any
) -> Made:
    """Each visitor waits for a job of their own, since one who leaves ends it."""
    made = _known(key) or wait(caption, key, job, *arguments)
    return shared(key, lambda: made)


def _known(key: Hashable) -> Any:
    with _in_use:
        return _recent.get(key)


def open_small(key: str, source: Source, catalogue: Catalogue) -> Opened | None:
    """None if it is a worker's job after all: a few bytes can describe a huge graph."""
    try:
        with reading_budget(vertices=MAX_LESSON_VERTICES, edges=3000, values=10_000):
            instance = source.load()
    except OverBudget:
        return None
    return with_lesson(source, key, instance, catalogue) if instance.has_lesson else None


def with_lesson(
    source: Source,
    key: str,
    instance: Instance,
    catalogue: Catalogue,
    link: GraphLink | None = None,
) -> Opened:
    lesson = build_lesson(key, instance, LessonChoice(), catalogue)
    summary, link = (
        Summary.of(instance, lesson.answer, catalogue),
        link or link_to(source, instance, key),
    )
    return Opened(source, catalogue, key, summary, link, instance, lesson)


def file_bytes(source: Source) -> int:
    return sum(len(file.data) for file in _files(source))


def _files(source: Source) -> list[File]:
    return [part for part in (source.origin, source.lengths) if isinstance(part, File)]


def _key(source: Source) -> str:
    digest = hashlib.sha256(ascii(source).encode())  # a File's repr leaves its data out
    for file in _files(source):
        digest.update(hashlib.sha256(file.as_bytes()).digest())
    return digest.hexdigest()[:32]


def is_large_recipe(source: Source) -> bool:
    return isinstance(source.origin, Recipe) and source.origin.n > MAX_LESSON_VERTICES


def _is_quick(source: Source) -> bool:
    return not is_large_recipe(source) and all(
        len(file.data) <= _QUICK_BYTES and not file.as_bytes().startswith(_PACKED)
        for file in _files(source)
    )
