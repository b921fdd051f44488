"""Each visitor's course and catalogue: ours or the teacher's, in the language that is `chosen`."""

from __future__ import annotations

import logging

from explorer.course.reader.loading import our_course, own_course
from explorer.course.reader.model import Course
from explorer.page import launch
from explorer.text import (
    ENGLISH,
    Catalogue,
    Text,
    cause_of,
    say,
    sentences,
    shipped_catalogue,
    shipped_languages,
    with_commas,
)
from solver.errors import InputError

_log = logging.getLogger(__name__)
# The teacher's course as it last was without a mistake, by language. None stands for its own.
_last_good: dict[str | None, Course] = {}


def reread_course(chosen: str) -> Text | None:
    """Called for each visit, so that a reload shows an edit. Returns the folder's mistakes."""
    if not launch.course_folder:
        return None
    language = _language(chosen)
    try:
        course = own_course(launch.course_folder, language)
    except InputError as error:
        return sentences(cause_of(error), say("adapt-until-mended"))
    if course is not _last_good.get(language):
        for notice in course.notices:
            _log.warning("%s", ENGLISH.text(notice))
    _last_good[language] = course
    return None


def _language(chosen: str) -> str | None:
    language = chosen or launch.first_language
    return language if language in shipped_languages() else None


def course_for(chosen: str) -> Course:
    language = _language(chosen)
    own = launch.course_folder and _last_good.get(language)
    return own or our_course(language or ENGLISH.language)


def catalogue_for(chosen: str) -> Catalogue:
    if launch.course_folder:
        return course_for(chosen).catalogue
    return shipped_catalogue(_language(chosen) or ENGLISH.language)


def language_names() -> dict[str, str]:
    """The languages on offer by their codes, each under its own name for itself."""
    own = _last_good.get(None) if launch.course_folder else None
    catalogues = [*map(shipped_catalogue, shipped_languages()), *([own.catalogue] if own else [])]
    return {each.language: each.say("bar-own-language") for each in catalogues}


def unknown_language(chosen: str) -> Text | None:
    if chosen in ("", *language_names()):
        return None
    known = with_commas(language_names())
    return say("address-one-of", name="lang", known=known, given=repr(chosen[:30]))
