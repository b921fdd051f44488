"""Reads the files of a course's folder, and none outside it."""

from __future__ import annotations

from pathlib import Path, PureWindowsPath

from explorer.course.reader.mistakes import FileLine, Mistakes
from explorer.text import WordedError, say
from solver.errors import InputError
from solver.formats import decode_bytes

_MOST_MEGABYTES = 5
# What Windows editors call ANSI. A few such lines in English text are too little to guess it from.
_CODE_PAGES = {
    "gb18030": ["zh"],
    "cp932": ["ja"],
    "cp949": ["ko"],
    "cp874": ["th"],
    "cp1250": ["cs", "hr", "hu", "pl", "ro", "sk", "sl"],
    "cp1251": ["be", "bg", "mk", "ru", "uk"],
    "cp1253": ["el"],
    "cp1254": ["tr"],
    "cp1255": ["he"],
    "cp1256": ["ar", "fa"],
    "cp1257": ["et", "lt", "lv"],
}


class Files:
    def __init__(self, folder: Path, mistakes: Mistakes, encoding: str | None = None) -> None:
        self.folder, self.mistakes, self._encoding = folder, mistakes, encoding
        self.language = ""  # of the course, without its region
        self._seen: dict[str, bytes | None] = {}

    def shown(self, name: str) -> str:
        """Without the way to the folder, which is not for a server's visitors to see."""
        return name.replace("\\", "/")

    def has(self, name: str) -> bool:
        self._seen[name] = self._look_up(name)
        return self._seen[name] is not None

    def content(self, name: str) -> bytes:
        self._seen[name] = content = self._look_up(name)
        if content is None:
            raise WordedError(say("adapt-no-file", name=name))
        return content

    def text(self, name: str) -> str:
        content = self.content(name)
        page = next((page for page, of in _CODE_PAGES.items() if self.language in of), "cp1252")
        try:
            text, guessed = decode_bytes(content, self._encoding, page)
        except InputError:
            raise WordedError(say("adapt-not-text", name=name)) from None
        if "\x00" in text:
            raise WordedError(say("adapt-not-text", name=name))
        if guessed:
            spot = FileLine(self.shown(name), 1)
            self.mistakes.notice(spot, say("adapt-code-page", encoding=guessed))
        return text.replace("\r\n", "\n").replace("\r", "\n")

    def _look_up(self, name: str) -> bytes | None:
        """A link to a file counts as being where it leads."""
        try:
            path = (self.folder / self.shown(name)).resolve()
            if PureWindowsPath(name).anchor or not path.is_relative_to(self.folder.resolve()):
                raise WordedError(say("adapt-outside", name=name))
            if not path.is_file():
                return None
            if path.stat().st_size > _MOST_MEGABYTES * 10**6:
                raise WordedError(say("adapt-too-large", name=name, most=_MOST_MEGABYTES))
            return path.read_bytes()
        except WordedError:
            raise
        except (OSError, RuntimeError, ValueError):
            raise WordedError(say("adapt-unreadable", name=name)) from None

    def are_unchanged(self) -> bool:
        try:
            return all(self._look_up(name) == content for name, content in self._seen.items())
        except WordedError:
            return False
