"""From bytes to text with plain line ends, whatever program saved the file."""

from __future__ import annotations

import gzip
import io
import re
import zlib
from typing import NamedTuple

from solver.errors import InputError
from solver.formats.rules import limits
from solver.formats.rules.options import unreadable
from solver.formats.rules.wording import error_at, quote

CODE_FENCE = re.compile(r"\s*+```\w*+\n")  # around text that was copied from Markdown
CONTROL_CHARACTER = re.compile(r"[\x00-\x08\x0e-\x1f]")
_UNICODE = "ascii", "utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"


class Decoded(NamedTuple):
    text: str
    guessed: str | None  # the code page that was taken, where the bytes leave room for doubt

    @property
    def notices(self) -> list[str]:
        doubt = (
            f"The file is not UTF-8, so it was read as {self.guessed}. "
            "If names look wrong, give --encoding, such as cp1250 or shift_jis."
        )
        return [doubt] if self.guessed else []


def unpack(data: bytes) -> bytes:
    """The content of a gzip file; any other data unchanged."""
    if not data.startswith(b"\x1f\x8b"):
        return data
    try:
        content = gzip.GzipFile(fileobj=io.BytesIO(data)).read(limits.MAX_UNPACKED_BYTES + 1)
    except (OSError, EOFError, zlib.error) as error:
        raise InputError(f"The gzip file is damaged: {error}.") from None
    limits.check_limit(len(content), limits.MAX_UNPACKED_BYTES, "bytes when unpacked")
    return content


def decode(data: bytes | str, encoding: str | None, notices: list[str]) -> str:
    decoded = Decoded(data, None) if isinstance(data, str) else decode_bytes(data, encoding)
    notices += decoded.notices
    # Files joined end to end have marks in the middle, and DOS ends a file with Ctrl-Z.
    text = decoded.text.replace("\ufeff", "").rstrip("\x00\x1a")
    for line_end in ("\r\r\n", "\r\n", "\r"):
        text = text.replace(line_end, "\n")
    if (fence := CODE_FENCE.match(text)) and text.rstrip().endswith("\n```"):
        text = "\n" * fence[0].count("\n") + text[fence.end() :].rstrip().removesuffix("```")
    if control := CONTROL_CHARACTER.search(text):
        line = text.count("\n", 0, control.start()) + 1
        raise unreadable(f"binary data (line {line} holds the character {control[0]!r})")
    if not text or text.isspace():
        raise InputError("The file is empty.")
    return text


def decode_bytes(data: bytes, encoding: str | None = None, code_page: str | None = None) -> Decoded:
    """The text without its byte-order mark. A given `encoding` overrules chardet.

    With a `code_page`, the text is either Unicode or in that page.
    """
    name = encoding or _detected_encoding(data, code_page)
    try:
        text = data.decode(name).removeprefix("\ufeff")
    except UnicodeDecodeError as error:
        before = data[: error.start].decode("latin-1")
        problem = f"the text is not valid {name}. Save it as UTF-8, or give its --encoding."
        raise error_at(before, len(before), problem) from None
    except (LookupError, ValueError):
        raise InputError(
            f"The encoding {quote(name)} is unknown. --encoding takes names such as utf-8, "
            "utf-16 and cp1252."
        ) from None
    is_sure = encoding or name.startswith(("ascii", "utf"))
    return Decoded(text, None if is_sure else name)


def _detected_encoding(data: bytes, code_page: str | None) -> str:
    import chardet  # here, since it takes longer to load than a small graph to solve

    found = chardet.detect(
        data.removesuffix(b"\x1a"),
        max_bytes=limits.MAX_BYTES,  # the first accent may stand in the last row
        # The code pages of DOS, old Macs and mainframes would win many a short Windows file.
        encoding_era=chardet.EncodingEra.MODERN_WEB | chardet.EncodingEra.LEGACY_ISO,
        include_encodings=[*_UNICODE, code_page] if code_page else None,
        exclude_encodings=["johab"],
        no_match_encoding=code_page or "cp1252",
        prefer_superset=False,  # or ASCII is reported as a code page
        compat_names=False,
    )
    if not found["encoding"]:
        raise unreadable(f"binary data ({found['mime_type']})")
    return found["encoding"]
