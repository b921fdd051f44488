"""Reads the files of a course's folder, and none outside it."""

from __future__ import annotations

import codecs
from pathlib import Path, PureWindowsPath

from explorer.course.mistakes import FileLine, Mistakes
from explorer.text import WordedError, say

_MOST_MEGABYTES = 5
_MARKS = {
    codecs.BOM_UTF8: "utf-8-sig",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
# What Windows editors call ANSI depends on the language.
_CODE_PAGES = {
    "gb18030": ["zh"],
    "cp932": ["ja"],
    "cp949": ["ko"],
    "cp1250": ["cs", "hr", "hu", "pl", "ro", "sk", "sl"],
    "cp1251": ["bg", "ru", "uk"],
    "cp1253": ["el"],
    "cp1254": ["tr"],
}


class Files:
    def __init__(self, folder: Path, mistakes: Mistakes) -> None:
        self.folder, self.mistakes = folder, mistakes
        self.language = ""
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
        marked = [encoding for mark, encoding in _MARKS.items() if content.startswith(mark)]
        try:
            text = content.decode(marked[0] if marked else "utf-8")
        except UnicodeDecodeError as error:
            text = self._in_code_page(name, content, error.start)
        if "\x00" in text:
            raise WordedError(say("adapt-not-text", name=name))
        return text.replace("\r\n", "\n").replace("\r", "\n")

    def _in_code_page(self, name: str, content: bytes, offset: int) -> str:
        language = self.language.partition("-")[0]
        encoding = next((page for page, of in _CODE_PAGES.items() if language in of), "cp1252")
        try:
            text = content.decode(encoding)
        except UnicodeDecodeError:
            raise WordedError(say("adapt-not-text", name=name)) from None
        spot = FileLine(self.shown(name), content.count(b"\n", 0, offset) + 1)
        self.mistakes.notice(spot, say("adapt-code-page", encoding=encoding))
        return text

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
