"""From bytes to text with plain line ends, whatever program saved the file."""

from __future__ import annotations

import codecs
import gzip
import io
import re
import zlib

from solver.errors import InputError
from solver.formats.rules import limits
from solver.formats.rules.options import unreadable
from solver.formats.rules.wording import error_at, quote

BYTE_ORDER_MARKS = {  # UTF-32 first: its little-endian mark begins like that of UTF-16
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8",
}
BINARY_SIGNATURES = {
    b"%PDF-": "a PDF document",
    b"\x89PNG": "a picture",
    b"\xff\xd8\xff": "a picture",
    b"GIF89a": "a picture",
    b"\xd0\xcf\x11\xe0": "an old (xls) or password-protected Office file",
    b"SQLite format": "a database",
    b"\x93NUMPY": "a NumPy array file",
}
XML_ENCODING = re.compile(rb"""\s*<\?xml[^>]{0,80}?encoding\s*=\s*["']([\w.-]{1,40})""")
DOT_CHARSET = re.compile(rb"""(?i)\bcharset\s*+=\s*+"?((?:latin|l|iso|big)[\w-]{1,12})""")
NOT_ASCII = re.compile(r"[^\x00-\x7f]")
STRAY_BYTE = re.compile("[\udc80-\udcff]")  # as the handler "surrogateescape" leaves it
SAMPLE = 100_000
CODE_FENCE = re.compile(r"\s*+```\w*+\n")  # around text that was copied from Markdown
CONTROL_CHARACTER = re.compile(r"[\x00-\x08\x0e-\x1f]")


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
    text = data if isinstance(data, str) else decode_bytes(data, encoding, notices)
    # Files joined end to end have marks in the middle, and DOS ends a file with Ctrl-Z.
    text = text.replace("\ufeff", "").rstrip("\x00\x1a")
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


def decode_bytes(data: bytes, encoding: str | None, notices: list[str]) -> str:
    for signature, what in BINARY_SIGNATURES.items():
        if data.startswith(signature):
            raise unreadable(what)
    marked = next((name for mark, name in BYTE_ORDER_MARKS.items() if data.startswith(mark)), None)
    if marked and encoding and not encoding.lower().replace("_", "-").startswith(marked):
        notices.append(f"--encoding has no effect on this file, whose first bytes say {marked}.")
    if known := marked or encoding or _unmarked_utf16(data):
        return _decode_as(data, known)
    try:
        return data.decode("utf-8")  # other text is hardly ever valid UTF-8 by chance
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
    if not (declared := _declared_encoding(data)).lower().startswith("utf"):
        return _decode_as(data, declared)
    code_page, script = _likely_code_page(data)
    # Every byte gets a character of its own, so that a wrong guess cannot merge two names.
    characters = [bytes([b]).decode(code_page, "ignore") or chr(b) for b in range(256)]
    text = data.decode("utf-8", "surrogateescape")
    strays = len(STRAY_BYTE.findall(text[:SAMPLE]))
    mostly_utf8 = len(NOT_ASCII.findall(text[:SAMPLE])) > 2 * strays
    notices.append(
        f"Line {line} is not UTF-8, so {'stray bytes were' if mostly_utf8 else 'the file was'} "
        f"read as {script} Windows text ({code_page}). "
        "If names look wrong, give --encoding, such as cp1250 or shift_jis."
    )
    if mostly_utf8:
        return STRAY_BYTE.sub(lambda byte: characters[ord(byte[0]) - 0xDC00], text)
    return data.decode("latin-1").translate(characters)


def _declared_encoding(data: bytes) -> str:
    if declaration := XML_ENCODING.match(data):
        return declaration[1].decode()
    if re.search(rb"(?i)graph\b[^{]{0,200}+\{", data[:SAMPLE]) and (
        dot := DOT_CHARSET.search(data)
    ):
        return "big5" if dot[1].lower().startswith(b"big") else "latin-1"  # all that DOT knows
    return "utf"


def _unmarked_utf16(data: bytes) -> str | None:
    head = data[:2000].rstrip(b"\0")
    even, odd = head[0::2].count(0), head[1::2].count(0)
    if max(even, odd) <= len(head) / 8 or min(even, odd) > max(even, odd) / 4:
        return None
    return "utf-16-be" if even > odd else "utf-16-le"


def _likely_code_page(data: bytes) -> tuple[str, str]:
    """Western words have an accent here and there; Cyrillic ones have no ASCII letter at all."""
    words = re.findall(rb"[A-Za-z\xc0-\xff]{3,}", data[:SAMPLE])
    foreign = [word for word in words if not word.isascii()]
    if 2 * sum(min(word) >= 0xC0 for word in foreign) > len(foreign):
        return "cp1251", "Cyrillic"
    return "cp1252", "Western"


def _decode_as(data: bytes, encoding: str) -> str:
    try:
        return data.decode(encoding)
    except UnicodeDecodeError as error:
        before = data[: error.start].decode("latin-1")
        problem = f"the text is not valid {encoding}. Save it as UTF-8, or give its --encoding."
        raise error_at(before, len(before), problem) from None
    except (LookupError, ValueError):
        raise InputError(
            f"The encoding {quote(encoding)} is unknown. --encoding takes names such as utf-8, "
            "utf-16 and cp1252."
        ) from None
