"""A course's `course.toml`."""

from __future__ import annotations

import re
import tomllib
from typing import NamedTuple

from explorer.course.reader.files import Files
from explorer.course.reader.mistakes import FileLine, suggestion
from explorer.text import say, sentences

SETTINGS = "course.toml"
FORMAT = 1
LANGUAGE = re.compile(r"[a-z]{2,3}(-[A-Za-z0-9]{2,8}){0,2}")
_KEYS = "format", "title", "language", "chapters"


class Settings(NamedTuple):
    title: str
    language: str
    chapters: dict[str, FileLine]  # their files, in order


def read_settings(files: Files) -> Settings:
    """It raises, since nothing else can be read without them."""
    mistakes = files.mistakes
    declared = re.search(rb"""(?m)^[^#\n]*\blanguage *= *["']([a-z]+)""", files.content(SETTINGS))
    files.language = declared[1].decode() if declared else ""
    text = files.text(SETTINGS)

    def spot(pattern: str) -> FileLine:
        found = re.search(f"^[^#\n]*{pattern}", text, re.MULTILINE)
        return FileLine(SETTINGS, text.count("\n", 0, found.start() if found else 0) + 1)

    def spot_of(key: str) -> FileLine:
        return spot(rf"\b{re.escape(key)}\b *[=\]]")

    try:
        given = tomllib.loads(text)
    except (ValueError, RecursionError) as error:  # the first also for a huge number
        line = re.search(r"at line (\d+)", str(error))
        cause = str(error).partition(" (at ")[0]
        at = FileLine(SETTINGS, int(line[1]) if line else text.rstrip().count("\n") + 1)
        mistakes.add(at, say("adapt-broken-settings", cause=cause))
        mistakes.raise_any()

    if type(given.get("format")) is not int or given["format"] != FORMAT:
        mistakes.add(spot_of("format"), say("adapt-format", format=FORMAT))
        mistakes.raise_any()
    for key in (key for key in given if key not in _KEYS):
        unknown = say("adapt-unknown-setting", name=key[:80])
        mistakes.add(spot_of(key), sentences(unknown, suggestion(key, _KEYS)))
    title, language, names = given.get("title"), given.get("language", "en"), given.get("chapters")
    if not (isinstance(title, str) and title.strip()):
        mistakes.add(spot_of("title"), say("adapt-no-title"))
    if not (isinstance(language, str) and LANGUAGE.fullmatch(language)):
        mistakes.add(spot_of("language"), say("adapt-no-language"))
    chapters: dict[str, FileLine] = {}
    if not (isinstance(names, list) and names and all(isinstance(name, str) for name in names)):
        mistakes.add(spot_of("chapters"), say("adapt-no-chapters"))
    else:
        for name in names:
            at = spot(re.escape(name).replace(r"\\", r"\\+"))
            if name in chapters:
                mistakes.add(at, say("adapt-chapter-twice", name=name))
            chapters[name] = at
    mistakes.raise_any()
    files.language = str(language).partition("-")[0]
    return Settings(str(title), str(language), chapters)
