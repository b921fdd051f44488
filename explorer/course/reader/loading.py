"""Reads a course: one of ours, or a teacher's folder."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache
from pathlib import Path

from explorer.course.reader.chapters import read_chapter
from explorer.course.reader.figures import check_by_drawing
from explorer.course.reader.files import Files
from explorer.course.reader.mistakes import FileLine, Mistakes, suggestion
from explorer.course.reader.model import Chapter, Course, Page
from explorer.course.reader.settings import SETTINGS, read_settings
from explorer.course.reader.words import WORDS, read_words
from explorer.text import ENGLISH, Catalogue, WordedError, say, sentences, shipped_catalogue

OURS = Path(__file__).parents[1] / "languages"
GLOSSARY = "glossary.md"
_loaded: dict[tuple[Path, str | None], tuple[Course, Files]] = {}


def our_folder(language: str) -> Path:
    return OURS / language if (OURS / language).is_dir() else OURS / ENGLISH.language


@cache
def our_course(language: str = ENGLISH.language) -> Course:
    """Its figures are checked by the tests, and not at each start."""
    files = Files(our_folder(language), Mistakes(), "utf-8")
    course = _read(files, language)
    files.mistakes.raise_any()
    return course


def own_course(folder: Path, language: str | None = None) -> Course:
    """As its files are now. In another `language` than its own, only its chapters are used."""
    course, files = _loaded.get((folder, language), (None, None))
    if course and files and files.are_unchanged():
        return course
    files = Files(folder, Mistakes())
    if not files.has(SETTINGS):
        raise WordedError(say("adapt-no-course", folder=folder.name or str(folder)))
    course = _read(files, language)
    for figure in [*course.figures, *(view for page in course.pages for view in page.views)]:
        with files.mistakes.at(figure.spot or FileLine(SETTINGS, 1)):
            check_by_drawing(figure)
    files.mistakes.raise_any()
    _loaded[folder, language] = course, files
    return course


def _read(files: Files, language: str | None) -> Course:
    mistakes, settings = files.mistakes, read_settings(files)
    catalogue = shipped_catalogue(language or settings.language)
    if catalogue.language == settings.language and files.has(WORDS):
        catalogue = read_words(files.text(WORDS), catalogue, mistakes)

    chapters: list[Chapter] = []
    for name, spot in settings.chapters.items():
        with mistakes.at(spot):
            chapters.append(read_chapter(name, files.text(name), files, catalogue))
    has_all_chapters = len(chapters) == len(settings.chapters)
    chapters = [chapter for chapter in chapters if chapter.pages]
    if has_all_chapters and not chapters:
        mistakes.add(next(iter(settings.chapters.values())), say("adapt-no-pages"))
    glossary = _read_glossary(files, settings.language, catalogue)
    course = Course(
        settings.title, settings.language, catalogue, chapters, glossary, mistakes.notices
    )
    for pages in course.pages, glossary:
        _check_ids(pages, mistakes)
    if has_all_chapters:  # or a misspelt file's pages would all seem to be dropped
        _check_links(course, mistakes)
        _check_ways(course, mistakes)
    return course


def _read_glossary(files: Files, language: str, catalogue: Catalogue) -> list[Page]:
    source = files if files.has(GLOSSARY) else Files(our_folder(language), files.mistakes)
    return read_chapter(GLOSSARY, source.text(GLOSSARY), files, catalogue, is_glossary=True).pages


def _check_ids(pages: Sequence[Page], mistakes: Mistakes) -> None:
    first: dict[str, Page] = {}
    for page in pages:
        for id in page.ids:
            if (other := first.setdefault(id, page)) is not page:
                file, line = other.spot
                mistakes.add(page.spot, say("adapt-id-twice", id=id, file=file, line=line))


def _check_ways(course: Course, mistakes: Mistakes) -> None:
    lines = dict.fromkeys(page.way_line for page in course.pages if page.way_line)
    if lines and not course.way("full"):
        mistakes.add(next(iter(lines)).spot, say("adapt-no-full-way"))
    homes = {id for page in course.pages if page.way != "side" for id in page.ids}
    for _, home, spot in lines:
        if home and home not in homes:
            mistakes.add(spot, sentences(say("adapt-no-home", id=home), suggestion(home, homes)))


def _check_links(course: Course, mistakes: Mistakes) -> None:
    pages = {id for page in course.pages for id in page.ids}
    words = {word.id for word in course.glossary}
    for page in [*course.pages, *course.glossary]:
        for id, to_glossary, spot in page.links:
            if to_glossary and id not in words:
                mistakes.add(spot, sentences(say("adapt-no-word", id=id), suggestion(id, words)))
            elif not to_glossary and id not in pages:
                mistakes.add(spot, sentences(say("adapt-no-page", id=id), suggestion(id, pages)))
