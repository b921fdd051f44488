"""Opens sources and builds lessons, once for all visitors, in caches of a fixed size."""

from __future__ import annotations

import hashlib
from dataclasses import dataclass

import streamlit as st

from explorer.instances.instance import MAX_LESSON_VERTICES, Instance
from explorer.instances.samples import SAMPLES
from explorer.instances.source import File, Source
from explorer.lessons.choice import LessonChoice
from explorer.lessons.lesson import Chapter
from explorer.page.address import source_fields
from explorer.page.jobs import Summary, load_or_solve
from explorer.page.widgets import wait_for
from explorer.player.payload import lesson_json
from solver.generators import Recipe

RECENT_ENTRIES = 32
_QUICK_BYTES = 64_000
_PACKED = (b"PK", b"\x1f\x8b")  # zip and gzip, which may hold far more than their size


@dataclass(frozen=True)
class BuiltLesson:
    """A lesson, ready for the player."""

    json: str
    answer: str
    steps: int
    chapters: list[Chapter]
    entries: dict[tuple[int, int], int]


@dataclass(frozen=True)
class Opened:
    """A graph with a lesson has `instance` and `lesson`. A larger one has `overview`."""

    source: Source
    key: str
    summary: Summary
    address: dict[str, str] | None
    instance: Instance | None = None
    lesson: BuiltLesson | None = None
    overview: bytes | None = None


def open_source(source: Source) -> Opened:
    """Raises InputError if the source is no tree or unicycle graph."""
    key = _key(source)
    if _is_quick(source):
        is_sample = source == Source(source.origin) and source.origin in SAMPLES
        if opened := (_open_sample if is_sample else _open_recent)(key, source):
            return opened
    result = wait_for("Reading and solving…", load_or_solve, source)
    if isinstance(result, Instance):
        return _with_lesson(source, key, result)
    return Opened(source, key, result[0], source_fields(source, None), overview=result[1])


def lesson_for(opened: Opened, choice: LessonChoice) -> BuiltLesson | None:
    if not opened.instance or choice == LessonChoice():
        return opened.lesson
    return _build_recent(opened.key, choice.rows, choice.into, opened.instance)


@st.cache_resource(max_entries=len(SAMPLES), show_spinner=False)
def _open_sample(key: str, _source: Source) -> Opened | None:
    return _open_small(key, _source)


@st.cache_resource(max_entries=RECENT_ENTRIES, show_spinner=False)
def _open_recent(key: str, _source: Source) -> Opened | None:
    return _open_small(key, _source)


@st.cache_resource(max_entries=RECENT_ENTRIES, show_spinner=False)
def _build_recent(
    key: str, rows: tuple[int, ...], into: tuple[int, int] | None, _instance: Instance
) -> BuiltLesson:
    return _build(key, _instance, LessonChoice(rows, into))


def _open_small(key: str, source: Source) -> Opened | None:
    instance = source.load()
    return _with_lesson(source, key, instance) if instance.has_lesson else None


def _with_lesson(source: Source, key: str, instance: Instance) -> Opened:
    lesson = _build(key, instance, LessonChoice())
    summary = Summary.of(instance, lesson.answer)
    return Opened(source, key, summary, source_fields(source, instance), instance, lesson)


def _build(key: str, instance: Instance, choice: LessonChoice) -> BuiltLesson:
    lesson = choice.build(instance)
    json = lesson_json(lesson, identity=f"{key} {choice.into}")
    return BuiltLesson(json, lesson.answer, len(lesson.frames), lesson.chapters, lesson.entries())


def _files(source: Source) -> list[File]:
    return [part for part in (source.origin, source.lengths) if isinstance(part, File)]


def _key(source: Source) -> str:
    digest = hashlib.sha256(ascii(source).encode())  # a File's repr leaves its data out
    for file in _files(source):
        digest.update(hashlib.sha256(file.as_bytes()).digest())
    return digest.hexdigest()[:32]


def _is_quick(source: Source) -> bool:
    if isinstance(source.origin, Recipe) and source.origin.n > MAX_LESSON_VERTICES:
        return False
    return all(
        len(file.data) <= _QUICK_BYTES and not file.as_bytes().startswith(_PACKED)
        for file in _files(source)
    )
