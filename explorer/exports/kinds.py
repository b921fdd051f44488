"""What the commands write, and how each proves that a file is its own and unedited.

A file gets a seal: a comment with its kind's name and the hash of all that stands before it. So it
vouches for itself, and there is no list that could go out of date. Tables, and files that are there
to be edited, have no seal. They need a `voucher`, or the new file must hold all that they did.
"""

from __future__ import annotations

import hashlib
import operator
import re
import zlib
from collections.abc import Callable
from dataclasses import dataclass

_SEAL = re.compile(rb"written by doat ([ -~]{1,40}), sha256 ([0-9a-f]{64})")
_BEFORE_SEAL = b"<!-- ", b"% "
_AFTER_SEAL = re.compile(
    rb' -->\n|\nstartxref\n\d+\n%%EOF\n|.{4}\0{4}IEND.{4}|\0;|"\}\n|', re.DOTALL
)
_ZIP_END, _ZIP_END_BYTES = b"PK\x05\x06", 22  # the last record, if the archive has no comment
_PNG_END_BYTES, _PNG_COMMENT = 12, b"tEXtComment\0"
NO_PROOF = "holds something that the new file would not, which may be work of yours"


@dataclass(frozen=True)
class Kind:
    """`name` is what follows "doat" on the command line. Seals hold it, so it must never change.

    `is_kept_in(old, new)` says that the new file holds all that the old one did. The old one may
    be any bytes at all.
    """

    name: str
    is_kept_in: Callable[[bytes, bytes], bool] = operator.eq

    def sealed(self, data: bytes) -> bytes:
        """Unchanged, if its format has no place for a seal."""

        def seal(body: bytes) -> bytes:
            return f"written by doat {self.name}, sha256 ".encode() + _hash(body)

        size = len(seal(b""))
        if data[:9].lower().startswith((b"<!doctype", b"<?xml")):
            return data + b"<!-- " + seal(data) + b" -->\n"
        if data.startswith(b"%PDF") and (end := data.rfind(b"startxref")) > 0:
            return data[:end] + b"% " + seal(data[:end]) + b"\n" + data[end:]
        if data.startswith(b"PK") and data[-_ZIP_END_BYTES:].startswith(_ZIP_END):
            body = data[:-2] + size.to_bytes(2, "little")
            return body + seal(body)
        if data.startswith(b"\x89PNG"):
            body = data[:-_PNG_END_BYTES] + (len(b"Comment\0") + size).to_bytes(4)
            chunk = _PNG_COMMENT + seal(body + _PNG_COMMENT)
            return body + chunk + zlib.crc32(chunk).to_bytes(4) + data[-_PNG_END_BYTES:]
        if data.startswith(b"GIF89a"):
            body = data[:-1] + b"!\xfe" + size.to_bytes(1)
            return body + seal(body) + b"\0;"
        if data.startswith(b'{"') and data.endswith(b"}\n"):  # readers pass over an unknown key
            body = data[:-2] + b',\n"seal":"'
            return body + seal(body) + b'"}\n'
        return data

    def objection(self, content: bytes) -> str | None:
        """Why a file with this content is not proved to be an untouched one of this kind."""
        found = _SEAL.match(content, max(0, content.rfind(b"written by doat ")))
        if not found:
            return NO_PROOF
        if (writer := found[1].decode()) != self.name:
            return f"was written by doat {writer}, not by doat {self.name}"
        body = content[: found.start()]
        for opening in _BEFORE_SEAL:
            body = body.removesuffix(opening)
        if _hash(body) != found[2] or not _AFTER_SEAL.fullmatch(content, found.end()):
            return f"has been changed since doat {self.name} wrote it"
        return None


def _hash(data: bytes) -> bytes:
    return hashlib.sha256(data).hexdigest().encode()


def voucher(table: bytes) -> str:
    """To stand in a file that is written together with a table, as the table has no seal."""
    return f"beside-sha256-{_hash(table).decode()}"


RANDOM = Kind("random")
LESSON = Kind("export")
TOUR = Kind("tour")
SITE = Kind("site")
COURSE = Kind("course")
SHEETS = Kind("worksheet")
KEY = Kind("worksheet --key")
QUIZ = Kind("quiz")
GRADES = Kind("grade")
HOMEWORK = Kind("homework")
HOMEWORK_KEY = Kind("homework --key")
STARTER = Kind("starter")
AUTOGRADER = Kind("autograder")
