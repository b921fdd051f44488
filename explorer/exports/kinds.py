"""What the commands write, and how each knows its own files again.

A page, an SVG, a PDF or a zip file gets a seal: a comment with its kind's name and the hash of all
that stands before it. So each file vouches for itself, and there is no list that could go out of
date. Other formats, and what releases wrote without a seal, are known by their looks.
"""

from __future__ import annotations

import csv
import hashlib
import io
import re
from collections.abc import Callable
from dataclasses import dataclass
from itertools import islice

_SEAL = re.compile(rb"written by doat ([ -~]{1,40}), sha256 ([0-9a-f]{64})")
_AFTER_SEAL = re.compile(rb" -->\n|\nstartxref\n\d+\n%%EOF\n|")
_BEFORE_SEAL = b"<!-- ", b"% "
_ZIP_END, _ZIP_END_BYTES = b"PK\x05\x06", 22  # the last record, if the archive has no comment


def _never(content: bytes) -> bool:
    return False


@dataclass(frozen=True)
class Kind:
    """`name` is what follows "doat" on the command line. Seals hold it, so it must never change.

    `looks_like` knows a file that has no seal. Without it, such a file is replaced only if the new
    one holds all of it, which is right for files that are there to be edited.
    """

    name: str
    looks_like: Callable[[bytes], object] = _never

    def sealed(self, data: bytes) -> bytes:
        """Unchanged, if its format has no place for a seal."""
        words = f"written by doat {self.name}, sha256 ".encode()

        def seal(body: bytes) -> bytes:
            return words + _hash(body)

        if data[:9].lower().startswith((b"<!doctype", b"<?xml")):
            return data + b"<!-- " + seal(data) + b" -->\n"
        if data.startswith(b"%PDF") and (end := data.rfind(b"startxref")) > 0:
            return data[:end] + b"% " + seal(data[:end]) + b"\n" + data[end:]
        if data.startswith(b"PK") and data[-_ZIP_END_BYTES:].startswith(_ZIP_END):
            body = data[:-2] + len(seal(b"")).to_bytes(2, "little")
            return body + seal(body)
        return data

    def objection(self, content: bytes) -> str | None:
        """Why a file with this content is not an untouched one of this kind."""
        found = _SEAL.match(content, max(0, content.rfind(b"written by doat ")))
        if not found:
            return None if self.looks_like(content) else self.stranger
        if (writer := found[1].decode()) != self.name:
            return f"was written by doat {writer}, not by doat {self.name}"
        body = content[: found.start()]
        for opening in _BEFORE_SEAL:
            body = body.removesuffix(opening)
        if _hash(body) != found[2] or not _AFTER_SEAL.fullmatch(content, found.end()):
            return f"has been changed since doat {self.name} wrote it"
        return None

    @property
    def stranger(self) -> str:
        return f"was not written by doat {self.name}, or has been changed since"


def _hash(data: bytes) -> bytes:
    return hashlib.sha256(data).hexdigest().encode()


def _is_page(content: bytes, label: bytes) -> bool:
    player = b'role="group" aria-label="%s" tabindex="-1">' % label
    return player in content and content.endswith(b"</script>\n</body>\n</html>\n")


def _pdf_title(content: bytes) -> bytes | None:
    """None unless it has our pages, in whole points, and no annotations were appended."""
    if not (
        b"/Creator (Matplotlib" in content
        and re.search(rb"/MediaBox\s+\[\s+0\s+0\s+\d+\s+\d+\s+\]", content)
        and content.count(b"\n%%EOF") == 1
    ):
        return None
    title = re.search(rb"/Title\s+\((\w+)\)", content)
    return title[1] if title else b""


def _is_png(content: bytes) -> bool:
    density = re.search(rb"tEXtSoftware\0Matplotlib.*?pHYs(.{4})", content[:300], re.DOTALL)
    # As a slide, one page, or a bare picture. The file counts dots to the metre.
    return bool(density and round(int.from_bytes(density[1]) * 0.0254) in (108, 200, 250))


def _is_svg(content: bytes) -> bool:
    is_plot = b'<g id="axes_1">' in content
    return b"<!DOCTYPE svg" in content[:80] and b"Matplotlib" in content[:2000] and not is_plot


def _is_lesson(content: bytes) -> bool:
    return (
        _is_page(content, b"Lesson player")
        or _pdf_title(content) not in (None, b"Worksheets", b"Keys")
        or _is_png(content)
        or _is_svg(content)
        or content.startswith(b"GIF89a" + (960).to_bytes(2, "little") + (540).to_bytes(2, "little"))
    )


def first_rows(content: bytes, most: int) -> list[list[str]]:
    """Of a table as `as_csv` writes it, and none of any other file."""
    if not content.startswith(b"\xef\xbb\xbf"):
        return []
    lines = io.TextIOWrapper(io.BytesIO(content), "utf-8-sig", newline="")
    try:
        return list(islice(csv.reader(lines), most))
    except (UnicodeDecodeError, csv.Error):
        return []


def _is_key(content: bytes) -> bool:
    """The table is known by its shape, as its header may be in any language."""
    rows = first_rows(content, 1001)[1:]
    columns = 14
    is_table = bool(rows) and all(
        len(row) == columns and all(row) and row[0] == str(variant)
        for variant, row in enumerate(rows, 1)
    )
    return is_table or _pdf_title(content) == b"Keys"


def _is_homework_key(content: bytes) -> bool:
    rows = first_rows(content, 1001)
    has_header = bool(rows) and rows[0][:3] == ["variant", "weights", "pops"]
    return has_header and all(len(row) == 9 for row in rows)


def _is_graded(content: bytes) -> bool:
    return any({"goal", "met", "why", "same_as"} <= set(row) for row in first_rows(content, 50))


_RANDOM_GRAPH = re.compile(
    rb'\{"directed":false,"multigraph":false,\r?\n'
    rb'"graph":\{"doat_format":\d+,"name":"Random [^"]*\)"'
)
_RELEASED_STARTER = b"bc16868921cadfc4e173b11ae7d46f5b7a549954ff05d217748c706f16006d1d"

RANDOM = Kind("random", _RANDOM_GRAPH.match)
LESSON = Kind("export", _is_lesson)
TOUR = Kind("tour", lambda content: _is_page(content, b"Guided tour"))
SITE = Kind("site")
COURSE = Kind("course")
SHEETS = Kind("worksheet", lambda content: _pdf_title(content) == b"Worksheets")
KEY = Kind("worksheet --key", _is_key)
QUIZ = Kind("quiz", re.compile(rb"images/seed-\d+-variant-1-1\.png").search)
GRADES = Kind("grade", _is_graded)
HOMEWORK = Kind("homework")
HOMEWORK_KEY = Kind("homework --key", _is_homework_key)
STARTER = Kind("starter", lambda content: _hash(content) == _RELEASED_STARTER)
AUTOGRADER = Kind("autograder")
